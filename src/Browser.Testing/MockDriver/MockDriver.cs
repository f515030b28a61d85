using System.Collections.Concurrent;
using System.Net;
using Fluent.Browser.Drivers.WebDriver;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Fluent.Browser.Testing;

/// <summary>
/// A WebDriver server in this process, with no browser. It has every protocol command, answers as it is told to, and
/// records each request.
/// </summary>
/// <remarks>
/// It grants sessions, has one window, and answers any other command with null. It runs no scripts, so overwrite the
/// element commands that your code calls.
/// </remarks>
/// <example><code>
/// await using var driver = await MockDriver.StartAsync();
/// await using var browser = await driver.ConnectAsync();
/// driver.Reply("getTitle", MockDriverReply.Value("Shop"));
/// </code></example>
public sealed class MockDriver : IAsyncDisposable
{
    private const string WindowHandle = "window-1";

    private readonly WebApplication _server;
    private readonly Dialect _dialect;
    private readonly MockRoutes _routes;
    private readonly ConcurrentQueue<MockDriverRequest> _requests = new();
    private readonly ConcurrentDictionary<string, ConcurrentQueue<MockDriverReply>> _nextReplies = new();
    private readonly ConcurrentDictionary<string, Func<MockDriverRequest, MockDriverReply>> _standingReplies = new();
    private int _sessions;

    private MockDriver(Dialect dialect)
    {
        _dialect = dialect;
        _routes = new MockRoutes(dialect);
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, 0);
                kestrel.Limits.MaxRequestBodySize = null;
            });
        builder.Services.AddSingleton<IHostLifetime, Unmanaged>();
        _server = builder.Build();
        _server.Run(ServeAsync);
    }

    /// <summary>
    /// What to give <see cref="RemoteOptions.Server"/>. It is on loopback, and ends in <c>/wd/hub</c>.
    /// </summary>
    public Uri Address => new(_server.Urls.First() + MockRoutes.BasePath);

    /// <summary>The requests so far, oldest first.</summary>
    public IReadOnlyList<MockDriverRequest> Requests => [.. _requests];

    /// <summary>Starts a server on a free port.</summary>
    /// <param name="protocol">
    /// Its dialect: <see cref="AutomationProtocol.WebDriver"/> or <see cref="AutomationProtocol.JsonWire"/>.
    /// </param>
    public static async Task<MockDriver> StartAsync(
        AutomationProtocol protocol = AutomationProtocol.WebDriver,
        CancellationToken cancellationToken = default
    )
    {
        var driver = new MockDriver(
            protocol switch
            {
                AutomationProtocol.WebDriver => Dialect.W3C,
                AutomationProtocol.JsonWire => Dialect.JsonWire,
                _ => throw new ArgumentOutOfRangeException(
                    nameof(protocol),
                    protocol,
                    "A mock driver speaks WebDriver or JsonWire."
                ),
            }
        );
        try
        {
            await driver._server.StartAsync(cancellationToken).ConfigureAwait(false);
            return driver;
        }
        catch
        {
            await driver.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Starts a session on this server.</summary>
    public Task<IBrowser> ConnectAsync(RemoteOptions? options = null, CancellationToken cancellationToken = default) =>
        Remote.StartAsync(
            Capabilities.FromJson("""{"browserName":"mock"}"""),
            (options ?? new RemoteOptions()) with
            {
                Server = Address,
            },
            cancellationToken
        );

    /// <summary>Serves an endpoint of your own too.</summary>
    public void Define(WebDriverEndpoint endpoint) =>
        _routes.Add(endpoint ?? throw new ArgumentNullException(nameof(endpoint)));

    /// <summary>Answers a command so from now on.</summary>
    /// <exception cref="ArgumentException">This dialect has no such command.</exception>
    public void Reply(string command, MockDriverReply reply)
    {
        ArgumentNullException.ThrowIfNull(reply);
        Reply(command, _ => reply);
    }

    /// <inheritdoc cref="Reply(string, MockDriverReply)"/>
    public void Reply(string command, Func<MockDriverRequest, MockDriverReply> reply) =>
        _standingReplies[_routes.NameOf(command)] = reply ?? throw new ArgumentNullException(nameof(reply));

    /// <summary>Answers a command so one time. Such replies are used in order, before a standing one.</summary>
    /// <inheritdoc cref="Reply(string, MockDriverReply)" path="/exception"/>
    public void ReplyOnce(string command, MockDriverReply reply)
    {
        ArgumentNullException.ThrowIfNull(reply);
        _nextReplies.GetOrAdd(_routes.NameOf(command), _ => new()).Enqueue(reply);
    }

    /// <summary>Stops the server, and drops the requests that it is holding.</summary>
    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private async Task ServeAsync(HttpContext http)
    {
        var request = await _routes.ReadAsync(http).ConfigureAwait(false);
        var reply = ReplyTo(request);
        _requests.Enqueue(request);
        await reply.WriteAsync(http, _dialect).ConfigureAwait(false);
    }

    private MockDriverReply ReplyTo(MockDriverRequest request)
    {
        if (request.Command is not { } command)
        {
            return MockDriverReply.Error(ErrorCodes.UnknownCommand, $"{request.Method} {request.Target}");
        }

        try
        {
            return _nextReplies.TryGetValue(command, out var queue) && queue.TryDequeue(out var next) ? next
                : _standingReplies.TryGetValue(command, out var standing) ? standing(request)
                : UsualReplyTo(request);
        }
        catch (Exception error)
        {
            return MockDriverReply.Error(
                ProtocolException.UnknownError,
                $"The mock's reply threw {error.GetType().Name}: {error.Message}"
            );
        }
    }

    private MockDriverReply UsualReplyTo(MockDriverRequest request) =>
        request.Command switch
        {
            "newSession" => MockDriverReply.Session(
                $"session-{Interlocked.Increment(ref _sessions)}",
                Capabilities.FromJson(
                    Json.ToText(
                        request.Parameters["capabilities"]
                            ?? request.Parameters["desiredCapabilities"]
                            ?? new JsonObject()
                    )
                )
            ),
            "status" => MockDriverReply.Value(new { ready = true, message = "The mock driver is ready." }),
            "getWindowHandle" => MockDriverReply.Value(WindowHandle),
            "getWindowHandles" => MockDriverReply.Value(new JsonArray(WindowHandle)),
            _ => MockDriverReply.Value(null),
        };

    /// <summary>Leaves Ctrl+C and SIGTERM to the program that hosts the mock.</summary>
    private sealed class Unmanaged : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
