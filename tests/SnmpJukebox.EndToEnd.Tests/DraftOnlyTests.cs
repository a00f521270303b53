namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>The remote control against net-snmp's snmpd, which is made to hold objects of the draft's module and nothing of the companion.</summary>
public sealed class DraftOnlyTests : IDisposable
{
    private const string Root = ".1.3.6.1.4.1.4648.128";

    private readonly Snmpd _snmpd = new($"""
        createUser dj SHA-512 password1 AES password2
        rwuser dj priv
        override -rw {Root}.2.1.0 uinteger 40
        override {Root}.3.1.1.2.7 octet_str "Daft Punk"
        override {Root}.3.1.1.4.7 octet_str Homework
        override {Root}.3.1.1.5.7 octet_str "Da Funk"
        override {Root}.3.1.1.11.7 uinteger 329
        override {Root}.3.3.1.2.5 uinteger 7
        override -rw {Root}.3.3.1.3.5 integer 1
        """);

    public void Dispose() => _snmpd.Dispose();

    [Theory]
    [InlineData("-c private")]
    [InlineData("-u dj -a SHA-512 -A password1 -x AES -X password2")]
    public void RemoteControl_DoesWhatTheDraftAllows(string credentials)
    {
        Assert.Equal("state playing id 7 title Da Funk artist Daft Punk album Homework length 5:29 queue 1 volume 40", Run("status"));
        Assert.Equal("ID TITLE ARTIST ALBUM LENGTH 7 Da Funk Daft Punk Homework 5:29", Run("search punk homework"));
        Assert.Equal("JUKEBOX OK - playing Daft Punk - Da Funk | queue=1;;;0 library=1;;;0", Run("check"));
        Assert.Equal("snmpjukebox: This agent has only the draft's module, which cannot do that.", Run("pause"));

        Run("volume +15");
        Run("next");
        Assert.Equal("55|destroy", _snmpd.Snmp.Get("auHwCtlVolume.0 auQueueEntryStatus.5"));

        string Run(string line) => string.Join(' ', Tool.Run(Repository.Program, $"{line} {credentials} --agent {_snmpd.Address}".Split(' ')).All.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }
}
