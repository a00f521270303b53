namespace SnmpJukebox.Audio.Playing;

/// <summary>For an observer of a player that counts what is heard. Called on the audio thread, so it returns at once.</summary>
internal interface IReachObserver
{
    /// <summary>How far a cue has got. It is called just before <see cref="IPlayerObserver.CueEnded"/>.</summary>
    void CueReached(TimeSpan position);
}
