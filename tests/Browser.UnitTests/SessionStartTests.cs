namespace UnitTests;

public sealed class SessionStartTests
{
    [Fact(Timeout = 60_000)]
    public async Task A_loss_ends_a_start_that_gets_no_answer()
    {
        var start = () => StartAsync(host => host.ReportLost("its tab crashed"), TestContext.Current.CancellationToken);

        await start
            .Should()
            .ThrowAsync<SessionStartException>()
            .WithMessage("The session ended while it was starting: its tab crashed.");
    }

    [Fact]
    public async Task A_cancelled_start_names_the_callers_token()
    {
        using var caller = new CancellationTokenSource();
        var start = () => StartAsync(_ => caller.Cancel(), caller.Token);

        (await start.Should().ThrowAsync<OperationCanceledException>())
            .Which.CancellationToken.Should()
            .Be(caller.Token);
    }

    private static Task<IBrowser> StartAsync(Action<DriverHost> meanwhile, CancellationToken cancellationToken) =>
        SessionClient.StartAsync(
            new RemoteOptions(),
            (host, token) =>
            {
                meanwhile(host);
                return new TaskCompletionSource<IDriver>().Task.WaitAsync(token);
            },
            cancellationToken
        );
}
