using Microsoft.Extensions.Time.Testing;

namespace UnitTests.Waiting;

public sealed class RetryTests
{
    private readonly JumpingClock _clock = new();

    [Fact]
    public async Task Tries_start_at_once_slow_down_and_end_with_one_at_the_deadline()
    {
        var times = await TimesOfTries(new Retry(After(2000)));

        times.Take(4).Should().Equal(0, 5, 10, 15);
        var pauses = times.Zip(times.Skip(1), (earlier, later) => later - earlier).SkipLast(1).ToList();
        pauses.Should().BeInAscendingOrder().And.EndWith(100);
        times.Should().EndWith(2000).And.OnlyHaveUniqueItems();
    }

    [Fact]
    public async Task No_time_allows_one_try() => (await TimesOfTries(new Retry(After(0)))).Should().Equal(0);

    [Fact]
    public async Task Tries_that_are_owed_are_made_after_the_deadline_with_pauses() =>
        (await TimesOfTries(new Retry(After(0), fewestTries: 3))).Should().Equal(0, 5, 10);

    [Fact]
    public async Task A_try_that_began_before_the_deadline_is_followed_by_one_more() =>
        (await TimesOfTries(new Retry(After(100)), _ => _clock.Advance(TimeSpan.FromSeconds(1))))
            .Should()
            .Equal(0, 1000);

    [Fact]
    public async Task A_try_that_has_waited_by_itself_is_followed_at_once()
    {
        var times = await TimesOfTries(new Retry(After(100)), retry =>
        {
            _clock.Advance(TimeSpan.FromMilliseconds(50));
            retry.SkipPause();
        });
        times.Should().Equal(0, 50, 100);
    }

    [Theory]
    [InlineData(300, true)]
    [InlineData(301, false)]
    public async Task What_becomes_true_by_the_deadline_is_seen(int trueFrom, bool isSeen) =>
        (await Retry.UntilAsync(() => Task.FromResult(_clock.Milliseconds >= trueFrom), After(300), default))
            .Should()
            .Be(isSeen);

    [Fact]
    public async Task Cancelling_ends_a_pause()
    {
        using var cancellation = new CancellationTokenSource();
        var waiting = Retry.UntilAsync(
            () => Task.FromResult(false),
            new Deadline(Timeout.InfiniteTimeSpan, new FakeTimeProvider()),
            cancellation.Token
        );
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
    }

    private Deadline After(int milliseconds) => new(TimeSpan.FromMilliseconds(milliseconds), _clock);

    private async Task<List<double>> TimesOfTries(Retry retry, Action<Retry>? each = null)
    {
        var times = new List<double>();
        while (await retry.NextAsync(default))
        {
            times.Add(_clock.Milliseconds);
            each?.Invoke(retry);
        }

        return times;
    }
}
