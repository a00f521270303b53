using System.CommandLine;
using System.Text;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.MibObjects;
using SnmpJukebox.Remote;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>`schedule add-slot` and `schedule add-timer`.</summary>
internal sealed class AddRowCommand
{
    private readonly RowKind _kind;
    private readonly Dictionary<RowField, Option> _options;

    private AddRowCommand(RowKind kind)
    {
        _kind = kind;
        _options = kind.Fields.ToDictionary(field => field, OptionOf);
    }

    public static RemoteCommand For(RowKind kind, string description)
    {
        var command = new AddRowCommand(kind);
        return new RemoteCommand($"add-{kind.Name}", description, command.Run, ("NAME", 0, int.MaxValue), [.. command._options.Values]);
    }

    private static Option OptionOf(RowField field)
    {
        if (field.ValueName is null)
        {
            return Options.Flag(field.Flag, field.Help);
        }

        return RowSection.TakesList(field.Key)
            ? new Option<string[]>(field.Flag) { HelpName = field.ValueName, Description = field.Help, Arity = ArgumentArity.OneOrMore }
            : Options.Text(field.Flag, field.ValueName, field.Help);
    }

    private static string? TextOf(Option option, ParseResult parsed) => option switch
    {
        Option<bool> flag => parsed.GetValue(flag) ? "true" : null,
        Option<string[]> list => parsed.GetValue(list) is [_, ..] items ? string.Join(", ", items) : null,
        _ => parsed.GetValue((Option<string>)option),
    };

    private static SnmpValue ValueOf(RowField field, string text)
    {
        var values = field.Column.Values;
        if (values.Type != SnmpType.OctetString)
        {
            return field.Column.Parse(text.TrimEnd('%'), field.Flag);
        }

        return Encoding.UTF8.GetByteCount(text) <= values.Most
            ? text
            : throw CommandException.Usage($"{field.Flag} is at most {values.Most} bytes long.");
    }

    private static void WarnOfWhatIsMissing(RemoteAgent agent, ScheduleRow row)
    {
        switch (row)
        {
            case Slot { Music.Kind: MusicKind.Playlist } slot when !Lists(Jb.PlaylistName, slot.Music.Name):
                Listing.Warn($"There is no playlist \"{slot.Music.Name}\" yet; until there is, the library plays in its place.");
                break;
            case Slot { Music.Kind: MusicKind.Genre } slot when !Lists(Jb.GenreName, slot.Music.Name):
                Listing.Warn($"There is no genre \"{slot.Music.Name}\" yet; until there is, the library plays in its place.");
                break;
            case Slot { Music.Kind: MusicKind.Station } slot when !Lists(Jb.StationName, slot.Music.Name):
                Listing.Warn($"There is no station \"{slot.Music.Name}\" yet; until there is, the library plays in its place.");
                break;
            case TimerRow { Request.IsSpeech: false } timer when !Lists(Jb.MessageName, timer.Request.Message):
                Listing.Warn($"There is no message \"{timer.Request.Message}\" yet; `snmpjukebox messages` lists them.");
                break;
        }

        bool Lists(MibColumn names, string name) =>
            agent.Column(names).Any(each => each.Value.Text.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    // It surprises those who add a slot for the lunch hour alone.
    private static void WarnOfFirstSlot(RemoteSchedule schedule, Slot added)
    {
        var others = schedule.Slots().Where(slot => slot.Id != added.Id).ToList();
        var zones = schedule.Zones()
            .Where(names => added.IsFor(names) && !others.Exists(slot => slot.IsFor(names)))
            .Select(names => names[0])
            .ToList();
        if (zones.Count > 0)
        {
            Listing.Warn($"This is the first slot of {string.Join(", ", zones)}, and a zone that has slots is closed outside them.");
        }
    }

    private void Run(RemoteCall call)
    {
        var fields = FieldsOf(call);
        var reader = new FieldReader(fields);
        if (_kind.Read(0, reader) is null)
        {
            throw CommandException.Usage([.. reader.Flaws.Select(flaw => flaw.Sentence)]);
        }

        var schedule = new RemoteSchedule(call.Agent);
        var row = _kind.Read((uint)call.Agent.Get(_kind.NextIndex).Number, reader)!;
        Create(call.Agent, row);
        var sentence = $"Added the {_kind.Name} {row.Name}, with the id {row.Id}.";
        call.Listing.Done(sentence, [new("kind", _kind.Name), new("id", row.Id), new("name", row.Name)]);
        WarnOfWhatIsMissing(call.Agent, row);
        if (row is Slot slot)
        {
            WarnOfFirstSlot(schedule, slot);
        }
    }

    private Dictionary<string, string> FieldsOf(RemoteCall call)
    {
        Dictionary<string, string> fields = [];
        foreach (var (field, option) in _options)
        {
            if (TextOf(option, call.Parsed) is not { } text)
            {
                continue;
            }

            // It may be a script's unset variable, and must not pass for every zone or every day.
            fields[field.Key] = string.IsNullOrWhiteSpace(text) ? throw CommandException.Usage($"{field.Flag} is empty.") : text;
        }

        // Words that are joined into a name could be the rest of a text that has lost its quotes.
        if (call.Operands.Length > 1 || (call.Operands is [var name] && !fields.TryAdd(Keys.Name, name)))
        {
            throw CommandException.Usage($"\"{call.Operands[^1]}\" is left over; put a name or a text that has spaces in quotes.");
        }

        fields.TryAdd(Keys.Zones, call.Agent.Zone is [_, ..] zone ? zone : Core.Announcing.AnnouncementRequest.EveryZone);
        return fields;
    }

    private void Create(RemoteAgent agent, ScheduleRow row)
    {
        var given = _kind.Fields.Where(field => row[field.Key] != "");
        VarBind[] values =
        [
            .. given.Select(field => field.Column.To(row.Id, ValueOf(field, row[field.Key]))),
            _kind.Status.To(row.Id, RowStatus.CreateAndGo),
        ];
        var reply = agent.Manager.Set(values);
        if (reply.Status == ErrorStatus.NoError)
        {
            return;
        }

        var zones = _kind.ColumnOf(Keys.Zones).At(row.Id);
        var blamesZones = reply.ErrorIndex == 1 + Array.FindIndex(values, value => value.Name.Equals(zones));
        throw CommandException.Failed(reply.Status == ErrorStatus.NoAccess && blamesZones
            ? $"That {_kind.Name} reaches outside the zones that these credentials may use; name only those in --zones."
            : agent.Explain(reply.Status, "The schedule has just changed; try again."));
    }
}
