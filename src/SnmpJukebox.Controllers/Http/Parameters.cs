using System.Globalization;
using System.Net;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Http;

/// <summary>The names and values of a query or a form. Any text parses; a value is judged only when it is asked for.</summary>
internal sealed class Parameters
{
    private readonly ILookup<string, string> _values;

    /// <param name="separators">The characters that may stand between two parameters.</param>
    public Parameters(string text, string separators) => _values = text
        .TrimStart('?')
        .Split(separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries)
        .Select(parameter => parameter.Split('=', 2))
        .ToLookup(parts => WebUtility.UrlDecode(parts[0]), parts => parts is [_, var value] ? WebUtility.UrlDecode(value) : "");

    /// <summary>The first of that name.</summary>
    public string? Find(string name) => _values[name].FirstOrDefault();

    /// <exception cref="ProblemException">It is missing.</exception>
    public string Text(string name) => Find(name) ?? throw ProblemException.Invalid($"{name} is missing");

    /// <exception cref="ProblemException">It is missing, or is no number.</exception>
    public uint Number(string name) => ParseNumber(name, Text(name));

    /// <exception cref="ProblemException">One is no number.</exception>
    public List<uint> Numbers(string name) => [.. _values[name].Select(text => ParseNumber(name, text))];

    private static uint ParseNumber(string name, string text) =>
        uint.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw ProblemException.Invalid($"{name} must be a whole number");
}
