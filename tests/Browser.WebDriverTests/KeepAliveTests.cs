using System.Threading.Channels;
using Fluent.Browser.Drivers;
using Fluent.Browser.Drivers.WebDriver;
using Fluent.Browser.Sessions;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace WebDriverTests;

/// <summary>A session that is driven over a socket, on a clock that only the test moves.</summary>
public sealed class KeepAliveTests : MockedSession
{
    private static readonly TimeSpan ShortestIdleTimeout = TimeSpan.FromSeconds(10);

    private readonly FakeTimeProvider _clock = new();
    private readonly SessionContext _context = new(
        new RemoteOptions().ForSession(),
        NullLogger.Instance,
        TimeProvider.System
    );
    private readonly Channel<MockDriverRequest> _arrivals = Channel.CreateUnbounded<MockDriverRequest>();

    [Theory]
    [InlineData(AutomationProtocol.WebDriver, "getTimeouts")]
    [InlineData(AutomationProtocol.JsonWire, "getWindowHandles")]
    public async Task The_server_hears_of_it_within_each_idle_time_out_and_the_user_of_nothing(
        AutomationProtocol dialect,
        string command
    )
    {
        await using var server = await MockDriver.StartAsync(dialect);
        Answer(server, command, MockDriverReply.Value(null));
        await using var session = await StartAsync(server);
        var events = new List<string>();
        _context.Events.Subscribe<ProtocolRequest>(request =>
        {
            events.Add(request.Command);
            return Task.CompletedTask;
        });

        for (var round = 0; round < 3; round++)
        {
            (await IdleAsync()).Target.Should().Contain($"/session/{session.SessionId}/");
        }

        events.Should().BeEmpty();
    }

    [Fact]
    public async Task A_request_that_fails_stops_no_later_one()
    {
        Answer(Driver, "getTimeouts", MockDriverReply.Raw(502, "Bad gateway"));
        await using var session = await StartAsync(Driver);

        await IdleAsync();
        await IdleAsync();

        _context.Lifetime.Reason.Should().BeNull();
    }

    [Fact]
    public async Task A_session_that_the_server_has_ended_is_closed()
    {
        Answer(Driver, "getTimeouts", MockDriverReply.Error("invalid session id", "stopped by its owner"));
        await using var session = await StartAsync(Driver);

        await IdleAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Task.Delay(Timeout.Infinite, _context.Lifetime.Closed)
        );
        _context.Lifetime.Reason.Should().ContainAll("no longer has it", "stopped by its owner");
    }

    [Fact]
    public async Task Disposing_does_not_wait_for_an_answer_and_the_deletion_is_the_last_request()
    {
        Answer(Driver, "getTimeouts", MockDriverReply.Silence);
        var session = await StartAsync(Driver);
        await IdleAsync();

        await session.DisposeAsync();
        _clock.Advance(ShortestIdleTimeout);
        await Browser.WebDriver.GetTitleAsync();

        Driver.Requests.Select(request => request.Command).Should().EndWith(["deleteSession", "getTitle"]);
    }

    private void Answer(MockDriver server, string command, MockDriverReply reply) => server.Reply(command, request =>
        {
            _arrivals.Writer.TryWrite(request);
            return reply;
        });

    private ValueTask<MockDriverRequest> IdleAsync()
    {
        _clock.Advance(ShortestIdleTimeout - TimeSpan.FromSeconds(1));
        return _arrivals.Reader.ReadAsync();
    }

    /// <summary>A second session on the mock stands in for the socket's driver.</summary>
    private async Task<LayeredDriver> StartAsync(MockDriver server)
    {
        var host = new DriverHost(
            _context.Options,
            _context.Timeouts,
            _context.Events,
            _context.Secrets,
            _context.Logger,
            _context.Lifetime
        );
        return new LayeredDriver(await ConnectAsync(), await ConnectAsync(), _clock);

        async Task<WebDriverDriver> ConnectAsync() =>
            new(await SessionStarter.CreateAsync(server.Address, Capabilities.Safari(), host, default), null, null);
    }
}
