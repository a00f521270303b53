namespace SnmpJukebox.Controllers.Common;

/// <summary>A language's open listener. One that cannot open throws an IOException or a SocketException, and is tried again.</summary>
internal interface IControllerServer : IDisposable
{
    /// <summary>A clause on why it no longer listens, if so. It is then disposed, and another is opened.</summary>
    string? Failure => null;
}
