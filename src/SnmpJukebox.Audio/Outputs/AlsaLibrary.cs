using System.Runtime.InteropServices;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>alsa-lib, which SDL loads too. It may be missing, and may be installed while the program runs.</summary>
internal static unsafe partial class AlsaLibrary
{
    public const string FileName = "libasound.so.2";

    private static volatile bool s_isLoaded;

    /// <summary>Nothing else of the library may be called until this has given true.</summary>
    public static bool TryLoad()
    {
        if (!s_isLoaded && OperatingSystem.IsLinux() && NativeLibrary.TryLoad(FileName, out _))
        {
            // Left alone, ALSA prints a screenful to standard error for each card that is not there.
            _ = SetErrorHandler(&IgnoreMessage);
            s_isLoaded = true;
        }

        return s_isLoaded;
    }

    /// <summary>ALSA reads each card's configuration once, so it would have none for a card that came later.</summary>
    public static void ForgetConfiguration()
    {
        if (TryLoad())
        {
            _ = FreeConfiguration();
        }
    }

    [UnmanagedCallersOnly]
    private static void IgnoreMessage()
    {
    }

    [LibraryImport(FileName, EntryPoint = "snd_lib_error_set_handler")]
    private static partial int SetErrorHandler(delegate* unmanaged<void> handler);

    [LibraryImport(FileName, EntryPoint = "snd_config_update_free_global")]
    private static partial int FreeConfiguration();
}
