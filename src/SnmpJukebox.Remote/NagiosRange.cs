using System.Globalization;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>A threshold as the Nagios plugin guidelines write it: [@][START:][END], where ~ is no lower end.</summary>
internal sealed record NagiosRange(string Text, double Start, double End, bool AlertsInside)
{
    public static NagiosRange Parse(string text)
    {
        var alertsInside = text.StartsWith('@');
        var (start, end) = text[(alertsInside ? 1 : 0)..].Split(':') switch
        {
            [var only] => (0, Number(only)),
            [var from, var to] => (from == "~" ? double.NegativeInfinity : from == "" ? 0 : Number(from), to == "" ? double.PositiveInfinity : Number(to)),
            _ => (double.NaN, double.NaN),
        };
        return start <= end ? new(text, start, end, alertsInside) : throw CommandException.Usage($"\"{text}\" is no range; write it like 30, 1:, ~:10, 5:20 or @5:20.");
    }

    public bool Alerts(double value) => (value >= Start && value <= End) == AlertsInside;

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : double.NaN;
}
