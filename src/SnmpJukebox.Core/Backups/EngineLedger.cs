using System.Globalization;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>
/// The file jukebox.engine, which no restore touches. It has a line for each engine id that the folder has used:
/// "ID boots NUMBER" with the highest count, or "ID became ID" once it has been renewed.
/// </summary>
internal sealed class EngineLedger
{
    private readonly string _path;
    private readonly Dictionary<string, int> _boots = [];
    private readonly Dictionary<string, string> _successors = [];

    public EngineLedger(string folder) => _path = Path.Join(folder, "jukebox.engine");

    public void Load()
    {
        foreach (var line in File.Exists(_path) ? File.ReadAllLines(_path) : [])
        {
            switch (line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                case [var id, "boots", var number] when int.TryParse(number, CultureInfo.InvariantCulture, out var boots):
                    _boots[id] = boots;
                    break;
                case [var id, "became", var successor] when IsEngineId(successor):
                    _successors[id] = successor;
                    break;
            }
        }
    }

    /// <summary>Takes back whatever an older database has undone: a renewal, or starts.</summary>
    public EngineIdentity BringUpToDate(EngineIdentity stored, string machine)
    {
        var identity = _successors.TryGetValue(stored.Id, out var successor) ? new EngineIdentity(successor, Boots: 0, machine) : stored;
        return identity with { Boots = Math.Max(identity.Boots, _boots.GetValueOrDefault(identity.Id)) };
    }

    public void NoteBoots(EngineIdentity identity)
    {
        _boots[identity.Id] = identity.Boots;
        Save();
    }

    public void NoteRenewal(string oldId, string newId)
    {
        var forebears = _successors.Where(each => each.Value == oldId).Select(each => each.Key).ToList();
        foreach (var id in forebears.Append(oldId))
        {
            _successors[id] = newId;
        }

        _boots.Remove(oldId);
        Save();
    }

    // RFC 3411 allows 5 to 32 octets.
    private static bool IsEngineId(string hex) => hex.Length is >= 10 and <= 64 && hex.Length % 2 == 0 && hex.All(char.IsAsciiHexDigit);

    private void Save()
    {
        var counts = _boots.Select(each => $"{each.Key} boots {each.Value}");
        var renewals = _successors.Select(each => $"{each.Key} became {each.Value}");
        WholeFile.Write(_path, _path + ".unfinished", file => File.WriteAllLines(file, counts.Concat(renewals)));
    }
}
