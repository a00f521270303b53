namespace SnmpJukebox.Core.Library.Images;

/// <summary>An audio track of a CUE sheet.</summary>
/// <param name="FileName">As the sheet spells it.</param>
/// <param name="Start">Its index 1, within that file.</param>
/// <param name="Fields">Such as TITLE and PERFORMER. A remark goes by its first word.</param>
internal sealed record CueTrack(int Number, string FileName, TimeSpan Start, IReadOnlyDictionary<string, string> Fields);

/// <summary>What a CUE sheet says. The tracks' numbers rise, and so do their starts within a file.</summary>
/// <param name="Fields">Those of the whole disc.</param>
internal sealed record CueSheet(IReadOnlyDictionary<string, string> Fields, IReadOnlyList<CueTrack> Tracks)
{
    public const int LargestText = 1 << 20;

    /// <summary>CUE sheets count time in the sectors of a CD.</summary>
    public const int SectorsPerSecond = 75;
}
