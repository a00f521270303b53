using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Routing;
using NAudio.Wave;
using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>A message as a WAV file, which any browser can play as a preview.</summary>
internal sealed class MessageSoundRoute(Jukebox jukebox)
{
    private const int SampleRate = 44_100;

    // A preview stays in memory until its reader has taken it.
    private const int MostAtOnce = 4;

    private static readonly GuardedBy Guard = new(Operation.Announce, "Only those who may announce may preview a message.");

    // A long message takes much memory, so one is decoded at a time.
    private static readonly SemaphoreSlim Decoding = new(1);

    private int _running;

    public void Map(RouteGroupBuilder api) => api.MapTag(ApiDescription.AnnouncementsTag)
        .MapGet("/messages/{name}/sound", SendAsync)
        .WithMetadata(Guard)
        .Produces(StatusCodes.Status200OK, null, "audio/wav")
        .WithSummary("A message's sound, for a preview.");

    private static ReadOnlyMemory<byte> ToWav(ClipSamples samples)
    {
        var reader = new ClipReader(samples, SampleRate);
        var stereo = new float[4096];
        var pcm = new short[stereo.Length];
        using var file = new MemoryStream();
        using var writer = new WaveFileWriter(file, new WaveFormat(SampleRate, 16, 2));
        while (reader.Read(stereo) is > 0 and var count)
        {
            Pcm16.Convert(stereo.AsSpan(0, count), pcm);
            writer.Write(MemoryMarshal.AsBytes(pcm.AsSpan(0, count)));
        }

        writer.Flush();
        return file.GetBuffer().AsMemory(0, (int)file.Length);
    }

    private async Task SendAsync(string name, HttpContext context)
    {
        var message = jukebox.State.Messages.Find(MessageRoutes.Decode(name)) ?? throw ProblemException.NotFound("message");
        try
        {
            if (Interlocked.Increment(ref _running) > MostAtOnce)
            {
                var sentence = $"{MostAtOnce} previews are being sent; try again shortly.";
                throw new ProblemException(StatusCodes.Status503ServiceUnavailable, sentence) { RetryAfterSeconds = 5 };
            }

            var wav = await RenderInTurnAsync(message.Name, context.RequestAborted);

            // Safari plays nothing from a server that takes no ranges.
            await Results.Bytes(wav, "audio/wav", enableRangeProcessing: true).ExecuteAsync(context);
        }
        finally
        {
            Interlocked.Decrement(ref _running);
        }
    }

    private async Task<ReadOnlyMemory<byte>> RenderInTurnAsync(string name, CancellationToken cancellation)
    {
        await Decoding.WaitAsync(cancellation);
        try
        {
            // On a thread of its own, since its low priority is for good.
            return await Task.Factory.StartNew(() => Render(name), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            Decoding.Release();
        }
    }

    private ReadOnlyMemory<byte> Render(string name)
    {
        Scheduling.MakeBackground();
        try
        {
            return ToWav(jukebox.Sounds.Decode(name));
        }
        catch (Exception exception)
        {
            var reason = BadAudioException.ReasonFor(exception);
            throw new ProblemException(StatusCodes.Status409Conflict, $"The message does not play: {reason}.");
        }
    }
}
