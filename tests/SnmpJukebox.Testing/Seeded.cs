using CsCheck;

namespace SnmpJukebox.Testing;

public static class Seeded
{
    /// <summary>Checks a property on the same cases at every run. CsCheck's own runner fixes only the first.</summary>
    public static void Check<T>(Gen<T> cases, Action<T> property, int count = 1000)
    {
        var random = new PCG(stream: 161, seed: 4648);
        for (var i = 0; i < count; i++)
        {
            cases.Sample(property, seed: random.ToString(), iter: 1, threads: 1);
            cases.Generate(random, null, out _);
        }
    }
}
