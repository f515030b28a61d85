using System.Reflection;

namespace UnitTests.Waiting;

/// <summary>The runners, over an engine that answers from a script.</summary>
public sealed class RunnerTests
{
    private static readonly Query Button = Query.Root.Find("button");
    private static readonly Obstacle Covered = new("is covered");

    private readonly JumpingClock _clock = new();
    private readonly ScriptedEngine _engine;
    private readonly QueryRunner _queries;
    private readonly ActionRunner _actions;

    public RunnerTests()
    {
        _engine = new ScriptedEngine(_clock);
        var context = new EngineContext(new SessionTimeouts { Wait = TimeSpan.FromSeconds(5) }, _clock);
        var window = DispatchProxy.Create<INativeScreen, Screen>();
        ((Screen)window).Engine = _engine;
        var place = new CurrentPlace(window);
        _queries = new QueryRunner(context, place, new Engines(context), TimeSpan.FromSeconds(2));
        _actions = new ActionRunner(context, place, new Engines(context), TimeSpan.FromSeconds(2));
    }

    [Fact]
    public async Task A_wait_in_the_page_is_sliced_and_ends_at_the_deadline_with_the_last_obstacle()
    {
        _engine.ObstacleAt = _ => Covered;
        _engine.CanWait = true;

        var error = await Assert.ThrowsAsync<WaitTimeoutException>(() =>
            _queries.RunAsync(Button, new Operation.Count(), default)
        );

        _engine.Tries.Should().Equal(0, 2000, 4000, 5000);
        error.Message.Should().Be("Find(\"button\") is covered.\n  Waited 5000 ms.");
    }

    [Fact]
    public async Task An_engine_that_cannot_wait_is_polled_and_not_spun()
    {
        _engine.ObstacleAt = time => time < 1000 ? Covered : null;
        await _queries.RunAsync(Button, new Operation.Count(), default);
        _engine.Tries.Should().OnlyHaveUniqueItems().And.HaveCountLessThan(40);
        _clock.Milliseconds.Should().BeInRange(1000, 1100);
    }

    [Fact]
    public async Task A_final_obstacle_fails_without_a_wait()
    {
        _engine.ObstacleAt = _ => Covered with { IsFinal = true };
        await Assert.ThrowsAsync<WaitTimeoutException>(() => _queries.RunAsync(Button, new Operation.Count(), default));
        await Assert.ThrowsAsync<ElementNotActionableException>(() =>
            _actions.RunAsync(Button, new ElementAction.Click(), default)
        );
        _engine.Tries.Should().Equal(0, 0);
    }

    [Fact]
    public async Task An_action_gives_up_at_its_own_time_out()
    {
        _engine.ObstacleAt = _ => Covered;
        _engine.CanWait = true;
        var impatient = Button with { Timeout = TimeSpan.FromMilliseconds(600) };
        await Assert.ThrowsAsync<ElementNotActionableException>(() =>
            _actions.RunAsync(impatient, new ElementAction.Click(), default)
        );
        _engine.Tries.Distinct().Should().Equal(0, 250, 500, 600);
    }

    [Fact]
    public async Task After_a_miss_an_action_is_tried_with_care()
    {
        _engine.ObstacleAt = time => time == 0 ? Obstacle.Missed : null;
        await _actions.RunAsync(Button, new ElementAction.Click(), default);
        _engine.Carefulness.Should().Equal(false, true);
    }

    [Fact]
    public async Task What_cannot_be_carried_is_let_go()
    {
        await Assert.ThrowsAsync<TimeoutException>(() =>
            _actions.CarryAsync(Button, (_, _) => throw new TimeoutException(), _actions.StartDeadline(Button), default)
        );
        _engine.HasLetGo.Should().BeTrue();
    }

    public class Screen : DispatchProxy
    {
        internal IQueryEngine? Engine { get; set; }

        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
            targetMethod!.Name == nameof(IWindow.HoldFocusAsync) ? default(ValueTask<IDisposable?>) : Engine;
    }

    private sealed class ScriptedEngine(JumpingClock clock) : IQueryEngine
    {
        public Func<double, Obstacle?> ObstacleAt { get; set; } = _ => null;

        public bool CanWait { get; set; }

        public List<double> Tries { get; } = [];

        public List<bool> Carefulness { get; } = [];

        public bool HasLetGo { get; private set; }

        public Task<Answer> TryAsync(
            Attempt attempt,
            Operation operation,
            TimeSpan wait,
            CancellationToken cancellationToken
        )
        {
            var obstacle = Try();
            clock.Advance(CanWait && obstacle is not null ? wait : TimeSpan.Zero);
            return Task.FromResult(new Answer(default, obstacle, attempt.Place, null!, []));
        }

        public Task<ActionResult> TryAsync(
            Attempt attempt,
            ElementAction action,
            bool careful,
            CancellationToken cancellationToken
        )
        {
            Carefulness.Add(careful);
            return Task.FromResult(new ActionResult(Try(), new ViewportPoint(1, 1)));
        }

        public Task<ActionResult> ReachAsync(
            Attempt attempt,
            ElementAction.Pointing action,
            CancellationToken cancellationToken
        ) => throw new NotSupportedException();

        public Task SendAsync(Attempt attempt, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
            throw new NotSupportedException();

        public Task LetGoAsync(Attempt attempt)
        {
            HasLetGo = true;
            return Task.CompletedTask;
        }

        private Obstacle? Try()
        {
            Tries.Add(clock.Milliseconds);
            return ObstacleAt(clock.Milliseconds);
        }
    }
}
