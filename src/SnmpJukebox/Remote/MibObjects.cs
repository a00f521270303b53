using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Remote;

/// <summary>What the remote control uses of AUDIO-PLAYBACK-CONTROL-MIB, by the module's own names. A scalar includes its instance.</summary>
internal static class Au
{
    private static readonly Oid Root = Oid.Parse("1.3.6.1.4.1.4648.128");

    public static readonly Oid Volume = Root.Append(2, 1, 0);
    public static readonly Oid Bass = Root.Append(2, 2, 0);
    public static readonly Oid Treble = Root.Append(2, 3, 0);
    public static readonly Oid Balance = Root.Append(2, 4, 0);
    public static readonly Oid DbArtistName = Root.Append(3, 1, 1, 2);
    public static readonly Oid DbAlbumTitle = Root.Append(3, 1, 1, 4);
    public static readonly Oid DbSongTitle = Root.Append(3, 1, 1, 5);
    public static readonly Oid DbSongPlayLength = Root.Append(3, 1, 1, 11);
    public static readonly Oid ReqSongId = Root.Append(3, 2, 1, 2);
    public static readonly Oid ReqEntryStatus = Root.Append(3, 2, 1, 3);
    public static readonly Oid QueueSongId = Root.Append(3, 3, 1, 2);
    public static readonly Oid QueueEntryStatus = Root.Append(3, 3, 1, 3);
}

/// <summary>Likewise of SNMP-JUKEBOX-MIB.</summary>
internal static class Jb
{
    private static readonly Oid Root = Oid.Parse("1.3.6.1.4.1.8072.9999.9999.4648");

    public static readonly Oid PlayState = Player(1);
    public static readonly Oid Position = Player(2);
    public static readonly Oid Duration = Player(3);
    public static readonly Oid SeekBy = Player(4);
    public static readonly Oid VolumeBy = Player(5);
    public static readonly Oid Skip = Player(6);
    public static readonly Oid CurrentSongId = Player(7);
    public static readonly Oid CurrentTitle = Player(8);
    public static readonly Oid CurrentArtist = Player(9);
    public static readonly Oid CurrentAlbum = Player(10);
    public static readonly Oid QueueLength = Player(12);
    public static readonly Oid Mute = Player(14);
    public static readonly Oid Repeat = Player(15);
    public static readonly Oid QueueAction = Player(17);
    public static readonly Oid PlaylistNextIndex = Player(23);

    public static readonly Oid Health = Status(1);
    public static readonly Oid HealthText = Status(2);
    public static readonly Oid LevelLeft = Status(3);
    public static readonly Oid LevelRight = Status(4);
    public static readonly Oid SilenceSeconds = Status(5);
    public static readonly Oid Underruns = Status(8);
    public static readonly Oid SongCount = Status(10);
    public static readonly Oid ScanState = Status(12);
    public static readonly Oid Rescan = Status(14);

    public static readonly Oid SongTitle = Column(1, 1);
    public static readonly Oid SongArtist = Column(1, 2);
    public static readonly Oid SongAlbum = Column(1, 3);
    public static readonly Oid AlbumName = Column(2, 2);
    public static readonly Oid AlbumArtist = Column(2, 5);
    public static readonly Oid ArtistName = Column(4, 2);
    public static readonly Oid GenreName = Column(6, 2);
    public static readonly Oid YearName = Column(8, 2);
    public static readonly Oid RequestKind = Column(10, 2);
    public static readonly Oid RequestId = Column(10, 3);
    public static readonly Oid RequestPlace = Column(10, 4);
    public static readonly Oid RequestSeconds = Column(10, 5);
    public static readonly Oid RequestStatus = Column(10, 6);
    public static readonly Oid QueueRequester = Column(11, 3);
    public static readonly Oid QueueVotes = Column(11, 4);
    public static readonly Oid QueuePosition = Column(11, 5);
    public static readonly Oid SearchText = Column(12, 2);
    public static readonly Oid SearchStatus = Column(12, 5);
    public static readonly Oid SearchResultSongId = Column(13, 2);
    public static readonly Oid PlaylistName = Column(14, 2);
    public static readonly Oid PlaylistSongCount = Column(14, 3);
    public static readonly Oid PlaylistSeconds = Column(14, 4);
    public static readonly Oid PlaylistPath = Column(14, 5);
    public static readonly Oid PlaylistAppend = Column(14, 6);
    public static readonly Oid PlaylistSaveQueue = Column(14, 7);
    public static readonly Oid PlaylistStatus = Column(14, 8);
    public static readonly Oid PlaylistEntrySongId = Column(15, 2);
    public static readonly Oid HistorySongId = Column(16, 2);
    public static readonly Oid HistoryTime = Column(16, 3);
    public static readonly Oid HistoryRequester = Column(16, 4);
    public static readonly Oid HistoryEnding = Column(16, 5);
    public static readonly Oid HistoryTitle = Column(16, 6);
    public static readonly Oid HistoryArtist = Column(16, 7);
    public static readonly Oid ZoneName = Column(17, 2);
    public static readonly Oid ZoneOutput = Column(17, 3);
    public static readonly Oid ZoneState = Column(17, 4);
    public static readonly Oid ZoneHealth = Column(17, 5);
    public static readonly Oid ZoneQueueLength = Column(17, 8);
    public static readonly Oid ZoneVolume = Column(17, 9);

    private static Oid Player(uint number) => Root.Append(1, number, 0);

    private static Oid Status(uint number) => Root.Append(2, number, 0);

    private static Oid Column(uint table, uint column) => Root.Append(3, table, 1, column);
}
