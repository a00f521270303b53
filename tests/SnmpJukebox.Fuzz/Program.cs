using SharpFuzz;
using SnmpJukebox.Fuzz;

// TARGET alone runs under afl-fuzz. "TARGET seeds DIR" writes its first inputs, and "TARGET FILE" replays one.
var target = Targets.Named(args[0]);
switch (args[1..])
{
    case []:
        Fuzzer.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            target.Run(input.ToArray());
        });
        break;
    case ["seeds", var folder]:
        foreach (var (number, seed) in target.Seeds().Index())
        {
            File.WriteAllBytes(Path.Join(folder, $"{number}"), seed);
        }

        break;
    default:
        target.Run(File.ReadAllBytes(args[1]));
        break;
}
