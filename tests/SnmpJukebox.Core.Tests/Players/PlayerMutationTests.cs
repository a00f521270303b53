namespace SnmpJukebox.Core.Tests.Players;

public sealed class PlayerMutationTests
{
    [Fact]
    public void DamagedAuplayerLines_AreReadOrRefused() => Mutate(PlayerParsers.Auplayer, PlayerParsers.ReadAuplayer);

    [Fact]
    public void DamagedPlayslaveLines_AreEchoedOnOneLine() => Mutate(PlayerParsers.Playslave, PlayerParsers.ReadPlayslave);

    [Fact]
    public void DamagedPm123Lines_AreReadOrRefused() => Mutate(PlayerParsers.Pm123, PlayerParsers.ReadPm123);

    private static void Mutate(byte[][] seeds, Action<byte[]> read)
    {
        var random = new Random(1);
        for (var round = 0; round < 4000; round++)
        {
            read(Mutation.Of(seeds[round % seeds.Length], random));
        }
    }
}
