using System.Runtime.InteropServices;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>The functions of FFmpeg 8 that we call, in the library that SoundFlow brings.</summary>
internal static unsafe partial class Av
{
    public const int EndOfFile = -541_478_725;
    public const long NoTimestamp = long.MinValue;

    private const string Library = "soundflow-ffmpeg";
    private const int UtilMajorVersion = 60;

    private static readonly Lazy<bool> Fits = new(CheckLibrary);

    /// <summary>Known without loading the library. Its Windows builds export only SoundFlow's wrapper, and our structs are 64-bit.</summary>
    public static bool IsExpected => Environment.Is64BitProcess && !OperatingSystem.IsWindows();

    public static bool IsAvailable => Fits.Value;

    /// <summary>AVERROR(EAGAIN), whose number is the system's.</summary>
    public static int NeedsInput { get; } = OperatingSystem.IsLinux() ? -11 : -35;

    [LibraryImport(Library, EntryPoint = "av_malloc")]
    public static partial void* Allocate(nuint size);

    [LibraryImport(Library, EntryPoint = "av_free")]
    public static partial void Free(void* memory);

    [LibraryImport(Library, EntryPoint = "av_log_set_level")]
    public static partial void SetLogLevel(int level);

    [LibraryImport(Library, EntryPoint = "av_opt_set", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(void* target, string name, string value, int flags = 0);

    [LibraryImport(Library, EntryPoint = "av_dict_set", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetEntry(void** dictionary, string name, string value, int flags = 0);

    [LibraryImport(Library, EntryPoint = "av_dict_free")]
    public static partial void FreeDictionary(void** dictionary);

    [LibraryImport(Library, EntryPoint = "av_rescale")]
    public static partial long Rescale(long value, long multiplier, long divisor);

    [LibraryImport(Library, EntryPoint = "avio_alloc_context")]
    public static partial AvIo* CreateIo(
        void* buffer,
        int size,
        int isWritable,
        nint owner,
        delegate* unmanaged<nint, byte*, int, int> read,
        void* write,
        delegate* unmanaged<nint, long, int, long> seek);

    [LibraryImport(Library, EntryPoint = "avio_context_free")]
    public static partial void FreeIo(AvIo** io);

    [LibraryImport(Library, EntryPoint = "avio_feof")]
    public static partial int HasReachedEnd(AvIo* io);

    [LibraryImport(Library, EntryPoint = "avformat_alloc_context")]
    public static partial AvFormat* CreateFormat();

    [LibraryImport(Library, EntryPoint = "av_find_input_format", StringMarshalling = StringMarshalling.Utf8)]
    public static partial void* FindDemuxer(string name);

    [LibraryImport(Library, EntryPoint = "avformat_open_input", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int OpenInput(AvFormat** format, string url, void* demuxer, void** options);

    [LibraryImport(Library, EntryPoint = "avformat_find_stream_info")]
    public static partial int FindStreams(AvFormat* format, void** options);

    [LibraryImport(Library, EntryPoint = "avformat_close_input")]
    public static partial void CloseInput(AvFormat** format);

    [LibraryImport(Library, EntryPoint = "av_read_frame")]
    public static partial int ReadPacket(AvFormat* format, AvPacket* packet);

    [LibraryImport(Library, EntryPoint = "av_seek_frame")]
    public static partial int Seek(AvFormat* format, int stream, long target, int flags);

    [LibraryImport(Library, EntryPoint = "av_add_index_entry")]
    public static partial int AddIndexEntry(AvStream* stream, long offset, long timestamp, int size, int distance, int flags);

    [LibraryImport(Library, EntryPoint = "av_packet_alloc")]
    public static partial AvPacket* CreatePacket();

    [LibraryImport(Library, EntryPoint = "av_packet_unref")]
    public static partial void ClearPacket(AvPacket* packet);

    [LibraryImport(Library, EntryPoint = "av_packet_free")]
    public static partial void FreePacket(AvPacket** packet);

    [LibraryImport(Library, EntryPoint = "avcodec_find_decoder")]
    public static partial void* FindDecoder(int codecId);

    [LibraryImport(Library, EntryPoint = "avcodec_descriptor_get")]
    public static partial AvCodecDescriptor* DescribeCodec(int codecId);

    [LibraryImport(Library, EntryPoint = "avcodec_alloc_context3")]
    public static partial AvCodecContext* CreateCodec(void* decoder);

    [LibraryImport(Library, EntryPoint = "avcodec_parameters_to_context")]
    public static partial int ApplyParameters(AvCodecContext* codec, AvCodecParameters* parameters);

    [LibraryImport(Library, EntryPoint = "avcodec_open2")]
    public static partial int OpenCodec(AvCodecContext* codec, void* decoder, void** options);

    [LibraryImport(Library, EntryPoint = "avcodec_send_packet")]
    public static partial int SendPacket(AvCodecContext* codec, AvPacket* packet);

    [LibraryImport(Library, EntryPoint = "avcodec_receive_frame")]
    public static partial int ReceiveFrame(AvCodecContext* codec, AvFrame* frame);

    [LibraryImport(Library, EntryPoint = "avcodec_flush_buffers")]
    public static partial void ResetCodec(AvCodecContext* codec);

    [LibraryImport(Library, EntryPoint = "avcodec_free_context")]
    public static partial void FreeCodec(AvCodecContext** codec);

    [LibraryImport(Library, EntryPoint = "av_frame_alloc")]
    public static partial AvFrame* CreateFrame();

    [LibraryImport(Library, EntryPoint = "av_frame_free")]
    public static partial void FreeFrame(AvFrame** frame);

    [LibraryImport(Library, EntryPoint = "swr_alloc")]
    public static partial void* CreateResampler();

    [LibraryImport(Library, EntryPoint = "swr_init")]
    public static partial int OpenResampler(void* resampler);

    [LibraryImport(Library, EntryPoint = "swr_convert")]
    public static partial int Resample(void* resampler, float** output, int mostFrames, float** input, int frames);

    [LibraryImport(Library, EntryPoint = "swr_free")]
    public static partial void FreeResampler(void** resampler);

    [LibraryImport(Library, EntryPoint = "avformat_get_class")]
    private static partial AvClass* FormatClass();

    // The library has no avformat_version(), but each class holds libavutil's. FFmpeg raises all its major versions together.
    private static bool CheckLibrary()
    {
        try
        {
            return IsExpected && FormatClass()->Version >> 16 == UtilMajorVersion;
        }
        catch (EntryPointNotFoundException)
        {
            return false;
        }
    }
}
