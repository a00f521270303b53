using System.Runtime.InteropServices;
using NAudio.Wave;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>A WAV file, begun anew at each start. Its header is kept up to date, so it can be read while it grows.</summary>
internal sealed class WavOutput(string path, int sampleRate) : IAudioOutput
{
    private readonly Pacer _pacer = new(sampleRate);
    private FileStream? _file;
    private WaveFileWriter? _writer;

    public void Open()
    {
        if (_writer is null)
        {
            OutputException.Guard(path, () =>
            {
                // Opened for reading too, since a FIFO would otherwise wait here for a reader.
                _file ??= new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
                _file.Position = 0;
                _writer = new WaveFileWriter(_file, new WaveFormat(sampleRate, 16, 2), new WaveFileWriterOptions { EnableRf64 = true });
            });
        }
    }

    public bool Write(ReadOnlySpan<short> stereo)
    {
        var bytes = MemoryMarshal.AsBytes(stereo).ToArray();
        OutputException.Guard(path, () =>
        {
            _writer?.Write(bytes);
            _writer?.Flush();
        });
        return _pacer.Advance(stereo.Length);
    }

    public void Rest() => _pacer.Rest();

    public void Dispose()
    {
        using (_file)
        {
            OutputException.Guard(path, () => _writer?.Dispose());
        }
    }
}
