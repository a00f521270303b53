namespace SnmpJukebox.Core.Commands;

/// <summary>What concerns the whole agent, and no one zone.</summary>
internal sealed class AgentCommands(Draft draft)
{
    public bool WantsScan { get; private set; }

    public Refusal Rescan() => draft.Run(Operation.Rescan, () =>
    {
        WantsScan = true;
        return draft.Done("asked for a scan");
    });

    /// <summary>Checks and logs the wish. The settings file is the program's, so the caller then has it read.</summary>
    public Refusal AskForReload() => draft.Run(Operation.Reload, () => draft.Done("asked for the settings to be read again"));

    /// <summary>A value that an operator chooses, such as sysContact.</summary>
    public Refusal ChangeSetting(string name, string value) => draft.Run(Operation.ChangeAgentSetting, () => Store(name, value));

    /// <summary>A value that a front end keeps for itself, such as a count of starts.</summary>
    public Refusal KeepProperty(string name, string value) => draft.Run(Operation.KeepProperty, () => Store(name, value));

    private Refusal Store(string name, string value)
    {
        draft.State = draft.State with { Properties = draft.State.Properties.SetItem(name, value) };
        return draft.Done($"set {name} to \"{value}\"");
    }
}
