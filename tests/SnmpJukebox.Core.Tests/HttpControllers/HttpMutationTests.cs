namespace SnmpJukebox.Core.Tests.HttpControllers;

public sealed class HttpMutationTests
{
    [Fact]
    public void DamagedQueries_AreReadOrRefused()
    {
        Assert.Equal([1, 0], HttpParsers.Queries.Select(HttpParsers.ReadQuery));
        var random = new Random(1);
        for (var round = 0; round < 8000; round++)
        {
            HttpParsers.ReadQuery(Mutation.Of(HttpParsers.Queries[round % HttpParsers.Queries.Length], random));
        }
    }

    [Fact]
    public void DamagedPasswordHeaders_AreReadOrRefused()
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            HttpParsers.ReadBasic(Mutation.Of(HttpParsers.Basic, random));
        }
    }
}
