using SnmpJukebox.Benchmarks;

(string Name, Action<Bench> Run)[] parts =
[
    ("get", SnmpBenchmarks.Gets),
    ("walk", SnmpBenchmarks.Walk),
    ("v3", SnmpBenchmarks.AuthPrivGets),
    ("search", JukeboxBenchmarks.Search),
    ("queue", JukeboxBenchmarks.Queue),
    ("sets", LoadBenchmarks.GetsDuringSets),
    ("start", ProcessBenchmarks.StartAndMemory),
    ("command", ProcessBenchmarks.RemoteCommand),
    ("web", WebBenchmarks.Run),
    ("page", PageBenchmarks.Run),
    ("flood", LoadBenchmarks.SoundDuringFlood),
    ("play", _ => SoundBenchmarks.BesideMpd()),
    ("station", _ => StationBenchmarks.BesideMpd()),
    ("zones", _ => SoundBenchmarks.EightZones()),
    ("announce", _ => AnnounceBenchmarks.Run()),
    ("report", _ => PlayLogBenchmarks.Run()),
    ("scan", _ => ScanBenchmarks.Run()),
    ("growth", _ => ScanBenchmarks.Growth()),
    ("soak", LoadBenchmarks.Soak),
];

if (args.Except(parts.Select(part => part.Name)).Any())
{
    Console.WriteLine($"The parts are: {string.Join(' ', parts.Select(part => part.Name))}");
    return args is ["list"] ? 0 : 2;
}

Report.Hardware();
using var bench = new Bench();
foreach (var (_, run) in parts.Where(part => args.Length == 0 || args.Contains(part.Name)))
{
    run(bench);
}

return 0;
