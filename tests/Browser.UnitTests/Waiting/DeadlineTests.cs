using Microsoft.Extensions.Time.Testing;

namespace UnitTests.Waiting;

public sealed class DeadlineTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly FakeTimeProvider _clock = new();

    [Fact]
    public void Deadlines_made_from_one_follow_what_is_left_of_it()
    {
        var deadline = new Deadline(5 * Second, _clock);
        _clock.Advance(3 * Second);
        (deadline.Within(Second).Limit, deadline.Within(9 * Second).Limit).Should().Be((Second, 2 * Second));
        (deadline.Extended(Second).Limit, deadline.Restarted().Remaining).Should().Be((3 * Second, 5 * Second));

        _clock.Advance(60 * Second);
        (deadline.HasExpired, deadline.Remaining, deadline.Extended(Second).Limit)
            .Should()
            .Be((true, TimeSpan.Zero, Second));
    }

    [Fact]
    public async Task Work_that_outlasts_it_is_cancelled_and_fails_though_it_ignores_its_token()
    {
        var given = CancellationToken.None;
        var running = new Deadline(Second, _clock).EnforceAsync(Stuck, () => new WaitTimeoutException("late"), default);
        _clock.Advance(Second * 0.999);
        given.IsCancellationRequested.Should().BeFalse();

        _clock.Advance(Second * 0.001);

        await Assert.ThrowsAsync<WaitTimeoutException>(() => running);
        given.IsCancellationRequested.Should().BeTrue();

        Task Stuck(CancellationToken token)
        {
            given = token;
            return new TaskCompletionSource().Task;
        }
    }

    [Fact]
    public async Task The_callers_cancellation_is_no_time_out()
    {
        using var caller = new CancellationTokenSource();
        var running = new Deadline(Timeout.InfiniteTimeSpan, _clock).EnforceAsync(
            token => Task.Delay(-1, token),
            () => new WaitTimeoutException("late"),
            caller.Token
        );
        await caller.CancelAsync();
        (await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running))
            .CancellationToken.Should()
            .Be(caller.Token);
    }
}
