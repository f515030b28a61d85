using Fluent.Browser.Drivers.WebDriver;
using Microsoft.AspNetCore.Http;

namespace Fluent.Browser.Testing;

/// <summary>How a <see cref="MockDriver"/> answers. Values and errors are written in its dialect.</summary>
public sealed class MockDriverReply
{
    private readonly Func<HttpContext, Dialect, Task> _write;

    private MockDriverReply(Func<HttpContext, Dialect, Task> write) => _write = write;

    /// <summary>Closes the connection with no answer.</summary>
    public static MockDriverReply Disconnect { get; } =
        new(
            (http, _) =>
            {
                http.Abort();
                return Task.CompletedTask;
            }
        );

    /// <summary>Holds the request, and never answers.</summary>
    public static MockDriverReply Silence { get; } = new((http, _) => UntilAbortedAsync(http));

    /// <summary>A success, with anything that can be written as JSON.</summary>
    public static MockDriverReply Value(object? value)
    {
        var json = Json.ToText(Values.ToJson(value, out _));
        return new(
            (http, dialect) =>
                WriteAsync(
                    http,
                    StatusCodes.Status200OK,
                    dialect == Dialect.W3C ? $$"""{"value":{{json}}}""" : $$"""{"status":0,"value":{{json}}}"""
                )
        );
    }

    /// <summary>A success whose value is an element.</summary>
    public static MockDriverReply Element(string id) =>
        new(
            (http, dialect) =>
                Value(
                        new JsonObject
                        {
                            [dialect == Dialect.W3C ? ElementReference.W3CKey : ElementReference.JsonWireKey] = id,
                        }
                    )
                    .WriteAsync(http, dialect)
        );

    /// <summary>A new session, with the capabilities that it is granted.</summary>
    public static MockDriverReply Session(string id, Capabilities capabilities)
    {
        ArgumentNullException.ThrowIfNull(capabilities);
        return new(
            (http, dialect) =>
                WriteAsync(
                    http,
                    StatusCodes.Status200OK,
                    Json.ToText(
                        dialect == Dialect.W3C
                            ? new JsonObject
                            {
                                ["value"] = new JsonObject
                                {
                                    ["sessionId"] = id,
                                    ["capabilities"] = capabilities.ToJson(),
                                },
                            }
                            : new JsonObject
                            {
                                ["sessionId"] = id,
                                ["status"] = 0,
                                ["value"] = capabilities.ToJson(),
                            }
                    )
                )
        );
    }

    /// <summary>A refusal.</summary>
    /// <param name="code">
    /// The W3C error code, such as <c>no such element</c>. The old dialect gets its numeric status.
    /// </param>
    public static MockDriverReply Error(string code, string message = "")
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(code);
        return new(
            (http, dialect) =>
                dialect == Dialect.W3C
                    ? WriteAsync(
                        http,
                        HttpStatusOf(code),
                        Json.ToText(
                            new JsonObject
                            {
                                ["value"] = new JsonObject
                                {
                                    ["error"] = code,
                                    ["message"] = message,
                                    ["stacktrace"] = "",
                                },
                            }
                        )
                    )
                    : WriteAsync(
                        http,
                        StatusCodes.Status500InternalServerError,
                        Json.ToText(
                            new JsonObject
                            {
                                ["status"] = ErrorCodes.StatusOf(code),
                                ["value"] = new JsonObject { ["message"] = message },
                            }
                        )
                    )
        );
    }

    /// <summary>Exactly this status and body, such as a gateway's error page.</summary>
    public static MockDriverReply Raw(int status, string body, string contentType = "text/html") =>
        new((http, _) => WriteAsync(http, status, body, contentType));

    /// <summary>Starts a reply with this text, and never ends it.</summary>
    public static MockDriverReply Unfinished(string start) =>
        new(
            async (http, _) =>
            {
                await WriteAsync(http, StatusCodes.Status200OK, start).ConfigureAwait(false);
                await UntilAbortedAsync(http).ConfigureAwait(false);
            }
        );

    internal Task WriteAsync(HttpContext http, Dialect dialect) => _write(http, dialect);

    private static int HttpStatusOf(string code) =>
        code switch
        {
            ErrorCodes.InvalidSession
            or ErrorCodes.StaleElement
            or ErrorCodes.DetachedShadowRoot
            or ErrorCodes.UnknownCommand => StatusCodes.Status404NotFound,
            ErrorCodes.UnknownMethod => StatusCodes.Status405MethodNotAllowed,
            ErrorCodes.InsecureCertificate => StatusCodes.Status400BadRequest,
            _ when code.StartsWith("no such ", StringComparison.Ordinal) => StatusCodes.Status404NotFound,
            _ when code.StartsWith("invalid ", StringComparison.Ordinal)
                    || code.StartsWith("element ", StringComparison.Ordinal) => StatusCodes.Status400BadRequest,
            _ => StatusCodes.Status500InternalServerError,
        };

    private static Task WriteAsync(
        HttpContext http,
        int status,
        string body,
        string contentType = "application/json; charset=utf-8"
    )
    {
        http.Response.StatusCode = status;
        http.Response.ContentType = contentType;
        return body.Length == 0 ? Task.CompletedTask : http.Response.WriteAsync(body);
    }

    private static async Task UntilAbortedAsync(HttpContext http) =>
        await Task.Delay(Timeout.Infinite, http.RequestAborted).IgnoringFailure();
}
