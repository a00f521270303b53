using System.Runtime.CompilerServices;
using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Announcing;

/// <summary>The sound of each announcement. It is made when its turn comes, and all its zones share it.</summary>
/// <param name="messages">Gives the messages as they are now.</param>
internal sealed class AnnouncementSounds(Func<MessageList> messages, Speaker speaker, string? chime)
{
    private static readonly TimeSpan LongestSirenWait = TimeSpan.FromSeconds(2);

    private readonly ConditionalWeakTable<AnnouncementRequest, Clip> _clips = [];

    /// <summary>For an emergency whose own sound fails.</summary>
    public Clip Siren => field ??= new Clip(AddSiren);

    public Clip Of(AnnouncementRequest request) => _clips.GetValue(request, ClipFor);

    /// <summary>Decodes a message on the calling thread. <see cref="BadAudioException.ReasonFor"/> explains what it throws.</summary>
    public ClipSamples Decode(string message)
    {
        var samples = new ClipSamples();
        AddMessage(message, samples);
        samples.Complete(failure: null);
        return samples;
    }

    private Clip ClipFor(AnnouncementRequest request) => request.IsSpeech
        ? new Clip(samples => AddSpeech(request.Text, samples))
        : new Clip(samples => AddMessage(request.Message, samples));

    private void AddMessage(string name, ClipSamples samples)
    {
        var message = messages().Find(name) ?? throw new BadAudioException("the file is gone");
        if (message.Path is null)
        {
            samples.Add(BuiltInMessages.Compose(message.Name));
        }
        else if (message.Kept is { } kept && kept.Stamp == FileStamp.Of(message.Path))
        {
            samples.Add(kept.Samples);
        }
        else
        {
            samples.AddFile(message.Path);
        }
    }

    // The chime sounds while the program is at work. The words matter more, so they go on without it; health names it.
    private void AddSpeech(string text, ClipSamples samples)
    {
        if (chime is not null)
        {
            TryAddMessage(chime, samples);
        }

        speaker.Speak(text, samples);
    }

    // A file of that name may lie on the very share that has let the emergency down.
    private void AddSiren(ClipSamples samples)
    {
        var chosen = new ClipSamples();
        var reading = Task.Factory.StartNew(() => TryAddMessage(BuiltInMessages.Siren, chosen), TaskCreationOptions.LongRunning);
        if (reading.Wait(LongestSirenWait) && reading.Result)
        {
            samples.Add(chosen);
            return;
        }

        chosen.Abandon();
        samples.Add(BuiltInMessages.Compose(BuiltInMessages.Siren));
    }

    private bool TryAddMessage(string name, ClipSamples samples)
    {
        try
        {
            AddMessage(name, samples);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }
}
