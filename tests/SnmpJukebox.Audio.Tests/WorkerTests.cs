using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public class WorkerTests
{
    [Theory]
    [InlineData(Signal.Kill, "the decoder crashed on it")]
    [InlineData(Signal.Stop, "the decoder hung on it")]
    public void WorkerThatDiesOrHangs_IsReportedAndNotUsedAgain(Signal signal, string reason)
    {
        using var folder = new TempFolder();
        var path = Media.Ffmpeg(folder["a.flac"], Sound.Noise(3, seed: 1));
        var time = new FakeTimeProvider();
        using var worker = new WorkerProcess(time);
        worker.Begin(new WorkerJob(path, new FfmpegPart(new ByteRange(0, new FileInfo(path).Length)), TimeSpan.Zero));

        ChildProcess.Send(worker.Id, signal);
        Exception? failure = null;
        new Thread(() => failure = Record.Exception(() =>
        {
            while (worker.TryRead(WorkerReply.Samples, reader => reader.ReadBytes(sizeof(float) * BitConverter.ToInt32(reader.ReadBytes(16), 12))))
            {
            }
        })).Start();
        Wait.Until(() =>
        {
            time.Advance(TimeSpan.FromSeconds(signal == Signal.Stop ? 20 : 0));
            return failure is not null;
        });

        Assert.Equal(reason, BadAudioException.ReasonFor(failure!));
        Assert.False(worker.IsReady);
    }
}
