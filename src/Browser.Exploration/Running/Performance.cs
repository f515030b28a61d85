using System.Collections.Concurrent;

namespace Fluent.Browser.Exploration;

/// <summary>One run of one plan: the set-up, the steps, the healing and the verdict.</summary>
internal sealed class Performance
{
    private readonly Stage _stage;
    private readonly Scenario _scenario;
    private readonly Plan _plan;
    private readonly RunLimits _limits;
    private readonly CancellationToken _cancellationToken;
    private readonly ExplorationRun _run;
    private readonly Dictionary<string, ExplorationUser> _users;
    private readonly Ledger _ledger = new();
    private readonly ActiveFaults _faults;
    private readonly Actor _actor;
    private readonly Onlooker _onlooker;
    private readonly StepOutcome?[] _outcomes;
    private readonly ConcurrentQueue<Violation> _violations = new();
    private bool _hadNewcomer;

    public Performance(Stage stage, Plan plan, RunLimits limits, CancellationToken cancellationToken)
    {
        _stage = stage;
        _scenario = stage.Scenario;
        _plan = plan;
        _limits = limits;
        _cancellationToken = cancellationToken;
        _run = new(_scenario.Users);
        _users = _scenario.Users.Names.ToDictionary(
            name => name,
            name => new ExplorationUser(name, _scenario.Users[name], _run)
        );
        _faults = new(stage.Links, JoinLaterAsync);
        _actor = new(_scenario, _ledger, _faults, _violations.Enqueue, cancellationToken);
        _onlooker = new(_scenario, _ledger, cancellationToken);
        _outcomes = new StepOutcome?[plan.Steps.Length];
    }

    private bool HasFailed => !_violations.IsEmpty;

    private bool NeedsNewcomer =>
        _limits.AdmitsNewcomer && _scenario.Promises.Any(promise => promise.Guarantees.HasFlag(Guarantees.Persists));

    private List<ExplorationUser> Present => [.. _users.Values.Where(user => !_faults.IsAway(user.Name))];

    public async Task<Outcome> RunAsync()
    {
        using var errors = new PageErrors(_scenario, _violations.Enqueue);
        await SetUpAsync(errors).ConfigureAwait(false);
        try
        {
            foreach (var batch in _plan.Batches().TakeWhile(_ => !HasFailed && !_limits.IsOutOfTime()))
            {
                await PlayAsync(batch).ConfigureAwait(false);
            }
        }
        catch
        {
            await _faults.HealAllAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }

        await _faults.HealAllAsync().ConfigureAwait(false);
        await JudgeAsync(errors).ConfigureAwait(false);
        return new([.. _outcomes.OfType<StepOutcome>()], [.. _violations.DistinctBy(violation => violation.Identity)])
        {
            Tested = [.. _scenario.Promises.Where(_ledger.HasTested).Select(promise => promise.Name)],
            HadNewcomer = _hadNewcomer,
        };
    }

    private async Task SetUpAsync(PageErrors errors)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        foreach (var setup in _scenario.Setups)
        {
            await UsersCode.SetUpAsync("Setup", () => setup(_run), _cancellationToken).ConfigureAwait(false);
        }

        foreach (var user in _users.Values)
        {
            errors.Watch(user.Name, user.Browser);
        }

        await Task.WhenAll(_users.Values.Select(JoinFirstAsync)).ConfigureAwait(false);
        await _stage.Links.UntilPauseAsync(_cancellationToken).ConfigureAwait(false);
        _ledger.StartFrom(await _onlooker.LookAsync(_users.Values).ConfigureAwait(false));
        if (NeedsNewcomer)
        {
            _stage.Newcomers.Prepare();
        }

        Task JoinFirstAsync(ExplorationUser user) =>
            UsersCode.SetUpAsync(
                $"Join, for {user.Name},",
                () => Narrator.TellAsync(user.Browser, "joins", () => JoinAsync(user)),
                _cancellationToken
            );
    }

    private async Task JoinAsync(ExplorationUser user)
    {
        using var consent = Leaving.Consent(user.Browser);
        foreach (var join in _scenario.Joins)
        {
            await join(user).ConfigureAwait(false);
        }

        if (_users.ContainsKey(user.Name))
        {
            _stage.Links[user.Name].Forget();
        }
    }

    /// <summary>It worked at the run's start, so a failure now is the application's.</summary>
    private async Task JoinLaterAsync(ExplorationUser user)
    {
        if (await UsersCode.CatchAsync(() => JoinAsync(user), _cancellationToken).ConfigureAwait(false) is { } error)
        {
            _violations.Enqueue(
                new(
                    "join",
                    "A user could not join after the run had begun",
                    $"{user.Name} got {UsersCode.Describe(error)}"
                )
            );
        }
    }

    /// <summary>Each user's steps follow each other, beside those of the others.</summary>
    private async Task PlayAsync(IReadOnlyList<int> batch)
    {
        await Task.WhenAll(batch.GroupBy(index => _plan.Steps[index].User).Select(PlayInOrderAsync))
            .ConfigureAwait(false);
        await _stage.Links.UntilPauseAsync(_cancellationToken).ConfigureAwait(false);
        if (batch.Any(index => _plan.Steps[index].Kind == StepKind.Heal))
        {
            await UntilBackAsync().ConfigureAwait(false);
        }

        await _onlooker.LookAsync(Present).ConfigureAwait(false);
        await CheckAlwaysAsync().ConfigureAwait(false);

        async Task PlayInOrderAsync(IEnumerable<int> indexes)
        {
            foreach (var index in indexes)
            {
                var step = _plan.Steps[index];
                var label = $"{index + 1}. {_scenario.Vocabulary.Describe(step)}";
                await Narrator
                    .TellAsync(_users[step.User].Browser, label, async () =>
                        _outcomes[index] = await PlayAsync(step).ConfigureAwait(false)
                    )
                    .ConfigureAwait(false);
            }
        }
    }

    private async Task<StepOutcome> PlayAsync(PlanStep step)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        var user = _users[step.User];
        if (step.Kind == StepKind.Action)
        {
            return _faults.IsAway(user.Name)
                ? new(step, StepResult.Skipped)
                : await _actor.ActAsync(user, step).ConfigureAwait(false);
        }

        var fault = _scenario.Vocabulary.FaultOf(step);
        await (
            step.Kind == StepKind.Start
                ? _faults.StartAsync(user, fault, step.Direction, _cancellationToken)
                : _faults.HealAsync(user.Name, fault)
        ).ConfigureAwait(false);
        return new(step, StepResult.Ran);
    }

    private async Task CheckAlwaysAsync()
    {
        var present = Present.ConvertAll(user => user.Name);
        foreach (var check in present.Count > 0 ? _scenario.AlwaysChecks : [])
        {
            if (
                await UsersCode
                    .CatchAsync(() => check.RunAsync(_scenario.Users.Only(present)), _cancellationToken)
                    .ConfigureAwait(false) is
                { } error
            )
            {
                _violations.Enqueue(
                    new(check.Name, $"{Wording.Quote(check.Name)} did not always hold", UsersCode.Describe(error))
                );
            }
        }
    }

    private async Task UntilBackAsync()
    {
        var healed = _users.Keys.Where(name => !_faults.Troubles(name));
        await _stage.Links.UntilBackAsync(healed, _scenario.SettleTimeout, _cancellationToken).ConfigureAwait(false);
        await _stage.Links.UntilPauseAsync(_cancellationToken).ConfigureAwait(false);
    }

    private async Task JudgeAsync(PageErrors errors)
    {
        if (HasFailed)
        {
            return;
        }

        await SettleAsync(Present).ConfigureAwait(false);
        if (HasFailed || !NeedsNewcomer)
        {
            return;
        }

        _hadNewcomer = true;
        var newcomer = new ExplorationUser(
            _stage.Newcomers.Name,
            await _stage.Newcomers.TakeAsync().ConfigureAwait(false),
            _run
        );
        try
        {
            errors.Watch(newcomer.Name, newcomer.Browser);
            await JoinLaterAsync(newcomer).ConfigureAwait(false);
            await SettleAsync([.. Present, newcomer]).ConfigureAwait(false);
        }
        finally
        {
            _stage.Newcomers.Dismiss(newcomer.Browser);
        }
    }

    private async Task SettleAsync(IReadOnlyList<ExplorationUser> users)
    {
        var settling = new Settling(_stage, _ledger, _limits.Patience, _cancellationToken);
        foreach (var violation in await settling.JudgeAsync(users, () => HasFailed).ConfigureAwait(false))
        {
            _violations.Enqueue(violation);
        }
    }
}
