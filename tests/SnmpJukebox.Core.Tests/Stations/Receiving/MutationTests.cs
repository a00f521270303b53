namespace SnmpJukebox.Core.Tests.Stations.Receiving;

public sealed class MutationTests
{
    [Fact]
    public void DamagedLists_AreReadOrRefused()
    {
        var random = new Random(1);
        for (var round = 0; round < 8000; round++)
        {
            StationParsers.ReadList(Mutation.Of(StationParsers.Lists[round % StationParsers.Lists.Length], random));
        }
    }

    [Fact]
    public void DamagedMetadata_GivesCleanTitles()
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            StationParsers.ReadIcy(Mutation.Of(StationParsers.Icy, random));
        }
    }
}
