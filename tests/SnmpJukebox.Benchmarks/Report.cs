namespace SnmpJukebox.Benchmarks;

internal static class Report
{
    public static void Hardware()
    {
        var processor = File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(": ")[^1];
        Console.WriteLine($"{Environment.ProcessorCount} cores of {processor}, .NET {Environment.Version}");
    }

    /// <summary>Our figure, then each peer's, with ours as a multiple of it.</summary>
    public static void Line(string work, string unit, double ours, params (string Name, double Figure)[] peers) =>
        Console.WriteLine($"{work,-52} {Format(ours),10} {unit,-9}{string.Concat(peers.Select(peer => $"  {peer.Name} {Format(peer.Figure)}{Ratio(ours, peer.Figure)}"))}");

    /// <summary>Measures each in turn, several times over, so that a noisy moment hits all alike.</summary>
    public static double[] Medians(int rounds, params Func<double>[] measures)
    {
        var figures = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(measures, measure => measure())).ToList();
        return [.. measures.Select((_, i) => Median(figures.Select(round => round[i])))];
    }

    public static double Median(IEnumerable<double> figures) => Percentile(figures, 50);

    public static double Percentile(IEnumerable<double> figures, double percent)
    {
        double[] sorted = [.. figures.Order()];
        return sorted[(int)(sorted.Length * percent / 100)];
    }

    private static string Ratio(double ours, double theirs) => theirs > 0 ? $" (x{ours / theirs:0.00})" : "";

    private static string Format(double figure) => figure >= 100 ? $"{figure:N0}" : $"{figure:0.###}";
}
