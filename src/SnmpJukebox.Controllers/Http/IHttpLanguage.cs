using Microsoft.AspNetCore.Http;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Http;

internal sealed record Reply(string ContentType, string Body, int Status = StatusCodes.Status200OK);

/// <summary>A control language that an <see cref="HttpHost"/> serves.</summary>
internal interface IHttpLanguage
{
    /// <param name="peer">Whoever has connected, at the controller's own level.</param>
    /// <exception cref="ProblemException">The request is refused.</exception>
    Task<Reply> AnswerAsync(HttpContext context, Actor peer);

    /// <summary>A refusal, the host's own too, as this language spells one.</summary>
    Reply Refuse(HttpRequest request, ProblemException problem);
}
