namespace SnmpJukebox.Terminal;

internal static class Operand
{
    /// <summary>The parser takes a misspelt option for an argument. Its value is not repeated, as it may be a secret.</summary>
    public static string Check(string argument) =>
        argument is ['-', _, ..] ? throw CommandException.Usage($"There is no option {argument.Split('=')[0]}; --help lists them.")
        : argument == "" ? throw CommandException.Usage("An argument is empty.")
        : argument;
}
