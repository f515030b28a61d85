namespace Fluent.Browser.Exploration;

/// <summary>
/// The description of an application: how to join it, what people do there, what they see, and what it promises.
/// Immutable: each method gives a new one, so tests can share it.
/// </summary>
public sealed class Explorer
{
    private const Guarantees AllGuarantees = (Guarantees)63;

    private readonly Scenario _scenario;

    internal Explorer(Scenario scenario) => _scenario = scenario;

    /// <summary>Adds work that comes first in each run, such as making a room or a document for it alone.</summary>
    public Explorer Setup(Func<ExplorationRun, Task> setup)
    {
        ArgumentNullException.ThrowIfNull(setup);
        return new(_scenario with { Setups = _scenario.Setups.Add(setup) });
    }

    /// <summary>
    /// Adds work that brings one user into the run, and ends when that user can act. It is for each member at the
    /// start, for one who comes back from a <see cref="Fault.Reload"/>, and for the newcomer at the end.
    /// </summary>
    public Explorer Join(Func<ExplorationUser, Task> join)
    {
        ArgumentNullException.ThrowIfNull(join);
        return new(_scenario with { Joins = _scenario.Joins.Add(join) });
    }

    /// <summary>
    /// Adds something that a user can do. It should not wait for the server, which may be out of reach.
    /// </summary>
    /// <param name="name">What plans call it.</param>
    /// <param name="act">Makes every choice through its step, so that a plan can replay it.</param>
    /// <param name="weight">How often it is chosen, beside the other actions.</param>
    /// <param name="when">A step is skipped unless this holds for its user.</param>
    /// <exception cref="ArgumentException">There is an action of that name already.</exception>
    public Explorer Action(
        string name,
        Func<ExplorationStep, Task> act,
        int weight = 1,
        Func<IBrowser, Task<bool>>? when = null
    )
    {
        ThrowIfTaken(name, _scenario.Actions.Select(action => action.Name), "an action");
        ArgumentNullException.ThrowIfNull(act);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(weight);
        return new(_scenario with { Actions = _scenario.Actions.Add(new(name, act, weight, when)) });
    }

    /// <summary>Adds what may go wrong for a user. Without any, steps only overlap.</summary>
    /// <exception cref="ArgumentException">There is a fault of that name already.</exception>
    public Explorer Faults(params IEnumerable<Fault> faults)
    {
        ArgumentNullException.ThrowIfNull(faults);
        var all = _scenario.Faults;
        foreach (var fault in faults)
        {
            ArgumentNullException.ThrowIfNull(fault, nameof(faults));
            ThrowIfTaken(fault.Name, all.Select(other => other.Name), "a fault");
            all = all.Add(fault);
        }

        return new(_scenario with { Faults = all });
    }

    /// <summary>Adds a list that each user shows, and what the application promises of its rows' texts.</summary>
    /// <exception cref="ArgumentException">A promise has that name already.</exception>
    public Explorer Observe(string name, Func<IBrowser, IElementListChain> rows, Guarantees guarantees)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return With(name, user => rows(user).GetTextsAsync(), guarantees);
    }

    /// <summary>
    /// Adds a text that each user shows, such as a document's, and what the application promises of it.
    /// </summary>
    /// <exception cref="ArgumentException">A promise has that name already.</exception>
    public Explorer Observe(string name, Func<IBrowser, Task<string>> text, Guarantees guarantees)
    {
        ArgumentNullException.ThrowIfNull(text);
        return With(name, async user => [await text(user).ConfigureAwait(false) ?? ""], guarantees);
    }

    /// <summary>
    /// Adds a check that must not throw after any step, whatever faults there are. Steps that overlap are checked
    /// together. It gets the members who are not away for a reload.
    /// </summary>
    /// <exception cref="ArgumentException">A promise has that name already.</exception>
    public Explorer Always(string name, Func<IMultiBrowser, Task> check) =>
        new(_scenario with { AlwaysChecks = _scenario.AlwaysChecks.Add(NewCheck(name, check)) });

    /// <summary>Adds a check that must come to pass at the end of each run, once every fault is healed.</summary>
    /// <exception cref="ArgumentException">A promise has that name already.</exception>
    public Explorer Eventually(string name, Func<IMultiBrowser, Task> check) =>
        new(_scenario with { EventualChecks = _scenario.EventualChecks.Add(NewCheck(name, check)) });

    /// <summary>Lets uncaught page errors pass, which otherwise fail a run.</summary>
    /// <param name="which">Those to allow, or null for all.</param>
    public Explorer AllowPageErrors(Func<PageError, bool>? which = null) =>
        new(
            which is null
                ? _scenario with
                {
                    AllowsEveryError = true,
                }
                : _scenario with
                {
                    AllowedErrors = _scenario.AllowedErrors.Add(which),
                }
        );

    /// <summary>
    /// Sets how long the end of a run waits for users to reconnect and catch up. The default is 10 s.
    /// </summary>
    public Explorer SettleWithin(TimeSpan timeout)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(timeout, TimeSpan.Zero);
        return new(_scenario with { SettleTimeout = timeout });
    }

    /// <summary>
    /// Sets how long no view may change before a run counts as settled. The default is 150 ms. Raise it for an
    /// application that polls, batches or saves less often than that.
    /// </summary>
    public Explorer QuietFor(TimeSpan quietTime)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(quietTime, TimeSpan.Zero);
        return new(_scenario with { QuietTime = quietTime });
    }

    /// <summary>
    /// Tries random plans until one breaks a promise, or the budget is spent. Every fault ends healed.
    /// </summary>
    /// <exception cref="ExplorationFailedException">A run broke a promise, or the search tested nothing.</exception>
    /// <exception cref="UnsupportedCommandException">A member's back end cannot make one of the faults.</exception>
    /// <exception cref="BrowserException">Your own set-up threw, which is the inner exception.</exception>
    /// <exception cref="InvalidOperationException">
    /// There is no action or no join, or the test's time is too short.
    /// </exception>
    public Task<ExplorationReport> RunAsync(
        ExplorationOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Search.RunAsync(Complete(), options ?? new(), cancellationToken);

    /// <summary>
    /// Runs a saved plan once, as a regression test. Steps whose condition does not hold are skipped.
    /// </summary>
    /// <exception cref="ExplorationFailedException">It broke a promise.</exception>
    /// <exception cref="InvalidDataException">
    /// The plan is damaged, is of a later format, or names a user, an action or a fault that is not described here.
    /// </exception>
    public Task ReplayAsync(string planPath, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(planPath);
        return Replay.RunAsync(Complete(), Path.GetFullPath(planPath), cancellationToken);
    }

    private static void ThrowIfTaken(string name, IEnumerable<string> taken, string kind)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (taken.Contains(name))
        {
            throw new ArgumentException($"There is {kind} named \"{name}\" already.", nameof(name));
        }
    }

    private void ThrowIfPromised(string name)
    {
        var checks = _scenario.AlwaysChecks.Concat(_scenario.EventualChecks).Select(check => check.Name);
        ThrowIfTaken(name, checks.Concat(_scenario.Promises.Select(promise => promise.Name)), "a promise");
    }

    private Check NewCheck(string name, Func<IMultiBrowser, Task> check)
    {
        ThrowIfPromised(name);
        return new(name, check ?? throw new ArgumentNullException(nameof(check)));
    }

    private Explorer With(string name, Func<IBrowser, Task<IReadOnlyList<string>>> read, Guarantees guarantees)
    {
        ThrowIfPromised(name);
        if ((guarantees & ~AllGuarantees) != 0)
        {
            throw new ArgumentOutOfRangeException(nameof(guarantees), guarantees, "There is no such guarantee.");
        }

        return new(_scenario with { Observations = _scenario.Observations.Add(new(new(name, guarantees), read)) });
    }

    private Scenario Complete() =>
        _scenario switch
        {
            { Joins: [] } => throw new InvalidOperationException("Say with Join how a user enters a run."),
            { Actions: [] } => throw new InvalidOperationException("Say with Action what users can do."),
            _ => _scenario,
        };
}
