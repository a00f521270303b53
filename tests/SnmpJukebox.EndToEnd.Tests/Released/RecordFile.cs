namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>
/// A file under tests/released that lists what has been released, a "subject: statement" to a line.
/// Each line stays true for good. New lines may become true, but for a new requirement of a subject that is listed.
/// </summary>
internal sealed class RecordFile(string name)
{
    /// <summary>Starts a statement of what a caller must give. Such a one may be dropped, and may not be added.</summary>
    public const string Requires = "requires";

    public static string Folder { get; } = Repository.PathOf("tests/released");

    /// <summary>True under tests/released/record, which names a released build as the program.</summary>
    public static bool IsRecording { get; } = Environment.GetEnvironmentVariable("JUKEBOX_RECORD") == "1";

    private string FilePath => Path.Join(Folder, name);

    public string[] ReadLines() => IsRecording && !File.Exists(FilePath) ? [] : File.ReadAllLines(FilePath);

    public static string SubjectOf(string line) => line.Split(": ", 2)[0];

    public void AssertKeptBy(IEnumerable<string> facts)
    {
        var today = facts.ToHashSet();
        var recorded = ReadLines();
        var breaks = FindBreaks(recorded, today).ToList();
        Assert.True(breaks.Count == 0, $"A promise in tests/released/{name} is broken:\n{string.Join('\n', breaks)}");

        if (IsRecording)
        {
            File.WriteAllLines(FilePath, recorded.Union(today).Order(StringComparer.Ordinal));
        }

        Assert.NotEmpty(ReadLines());
    }

    private static bool IsRequirement(string line) => line.Contains($": {Requires} ", StringComparison.Ordinal);

    private static IEnumerable<string> FindBreaks(string[] recorded, HashSet<string> today)
    {
        var news = today.Except(recorded).ToLookup(SubjectOf);
        foreach (var lost in recorded.Except(today).Where(line => !IsRequirement(line)))
        {
            var successors = news[SubjectOf(lost)].Select(line => $"\n   now: {line}");
            yield return $"  lost: {lost}{string.Concat(successors)}";
        }

        var subjects = recorded.Select(SubjectOf).Distinct();
        foreach (var requirement in subjects.SelectMany(subject => news[subject]).Where(IsRequirement))
        {
            yield return $"   new: {requirement}";
        }
    }
}
