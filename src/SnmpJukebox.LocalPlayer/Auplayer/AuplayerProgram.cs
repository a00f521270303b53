using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Auplayer;

/// <summary>auplayer's command line: it makes the list, and plays it under <see cref="AuplayerControl"/>.</summary>
internal static class AuplayerProgram
{
    public const string Name = AuplayerReport.Program;
    public const string Usage =
        "usage: auplayer [-lprsv] [-F fd] [-I fd] [-b size] [-c ''] [-d device] [-f list] [-g list] [-h size] [-i input] arg ...";

    public static int Run(string[] arguments)
    {
        var options = Checked(new ShortOptions(arguments, flags: "lprsv", valued: "FIbcdfghi"));
        var isTest = options.Has('c');
        var output = isTest ? new OutputSpec(OutputKind.Null) : OutputChoice.WithoutDeviceFile(OutputChoice.Of(options.ValueOf('d')));
        var openCommands = AuplayerInputs.Commands(options);
        var report = new AuplayerReport(isForProgram: options.Has('p'), isVerbose: options.Has('v'));
        var lookup = new TrackLookup(output, report.Fail);
        var builder = new ListBuilder(isTest ? null : lookup, report);
        var list = ListOf(options, builder);
        if (list.Current is null && !isTest)
        {
            return report.HasFailed ? CommandException.FailedStatus : throw CommandException.Usage("There is nothing to play.", Usage);
        }

        using var session = new PlayerSession(Name, output, list) { NeedsReader = report.IsForProgram };
        session.Player.Failed += (track, reason) => lookup.Skip(track.Name, reason);
        var status = new AuplayerControl(session, builder, report, isTest).Run(openCommands);
        return status == 0 && report.HasFailed ? CommandException.FailedStatus : status;
    }

    private static ShortOptions Checked(ShortOptions options)
    {
        if (options.Mistake is not null)
        {
            throw CommandException.Usage(options.Mistake, Usage);
        }

        if (options.ValueOf('c') is [_, ..])
        {
            throw CommandException.Usage("It decodes for itself and runs no command; leave out -c, and name the output with -d.");
        }

        return options;
    }

    private static Tracklist ListOf(ShortOptions options, ListBuilder builder)
    {
        var history = options.ValueOf('h') is { } size ? Numbers.Whole(size, 0, int.MaxValue, "The history") : Tracklist.UsualHistory;
        var order = options.Has('s') ? PlayOrder.Shuffled : PlayOrder.Listed;
        var list = new Tracklist(options.Has('r') ? PlayOrder.Random : order, options.Has('l')) { LongestHistory = (int)history };
        foreach (var (letter, value) in options.Given.Where(option => option.Letter is 'F' or 'f' or 'g'))
        {
            foreach (var line in AuplayerInputs.LinesOf(letter, value))
            {
                builder.Add(line, isPattern: letter == 'g');
            }
        }

        foreach (var operand in options.Operands)
        {
            builder.Add(operand, isPattern: false);
        }

        builder.EndAll();
        list.Append(builder.TakeReady());
        return list;
    }
}
