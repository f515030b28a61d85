namespace Fluent.Browser.Exploration;

/// <summary>The faults that one run has started, and how each is healed.</summary>
/// <param name="join">Brings a user back after a reload.</param>
internal sealed class ActiveFaults(Links links, Func<ExplorationUser, Task> join)
{
    private readonly Lock _lock = new();
    private readonly List<Active> _active = [];

    public bool IsEmpty => Snapshot.Count == 0;

    private List<Active> Snapshot
    {
        get
        {
            lock (_lock)
            {
                return [.. _active];
            }
        }
    }

    /// <summary>Refuses a fault that a member's back end cannot make, by making the harmless half of it.</summary>
    public static async Task CheckAsync(IMultiBrowser users, Fault fault, CancellationToken cancellationToken)
    {
        foreach (var name in users.Names)
        {
            try
            {
                if (fault.Kind == FaultKind.Offline)
                {
                    await users[name]
                        .ThrottleNetworkAsync(NetworkConditions.Online, cancellationToken)
                        .ConfigureAwait(false);
                }
                else if (fault.Kind is FaultKind.Stall or FaultKind.LoseReplies)
                {
                    var hold = await users[name]
                        .HoldNetworkAsync(NetworkDirection.Both, cancellationToken)
                        .ConfigureAwait(false);
                    await hold.DisposeAsync().ConfigureAwait(false);
                }
            }
            catch (UnsupportedCommandException error)
            {
                throw new UnsupportedCommandException(
                    $"The fault {fault.Kind} cannot be made for {name}. {error.Message}",
                    error
                );
            }
        }
    }

    public bool IsAway(string user) =>
        Snapshot.Exists(active => active.User.Name == user && active.Fault.Kind == FaultKind.Reload);

    /// <summary>A fault of the user's own may trouble anybody.</summary>
    public bool Troubles(string user) => Snapshot.Exists(active => active.Troubles(user));

    public async Task StartAsync(
        ExplorationUser user,
        Fault fault,
        NetworkDirection direction,
        CancellationToken cancellationToken
    )
    {
        // Listed first, so that one which starts by half is healed too.
        var active = new Active(user, fault);
        lock (_lock)
        {
            _active.Add(active);
        }

        foreach (var name in user.Run.Users.Names.Where(active.Troubles))
        {
            links[name].Disturb();
        }

        var browser = user.Browser;
        switch (fault.Kind)
        {
            case FaultKind.Offline:
                await browser.ThrottleNetworkAsync(NetworkConditions.Offline, cancellationToken).ConfigureAwait(false);
                break;
            case FaultKind.Stall or FaultKind.LoseReplies:
                var held = fault.Kind == FaultKind.Stall ? direction : NetworkDirection.Download;
                active.Hold = await browser.HoldNetworkAsync(held, cancellationToken).ConfigureAwait(false);
                break;
            case FaultKind.Reload:
                await LeaveAsync(browser, cancellationToken).ConfigureAwait(false);
                break;
            default:
                await UsersCode
                    .SetUpAsync($"The start of \"{fault}\"", () => fault.Start!(user), cancellationToken)
                    .ConfigureAwait(false);
                break;
        }
    }

    public async Task HealAsync(string user, Fault fault)
    {
        // Nobody can load a page without a network.
        var isInTheWay = fault.Kind == FaultKind.Reload;
        var healed = Snapshot.Where(active =>
            (active.User.Name, active.Fault) == (user, fault) || (isInTheWay && active.Troubles(user))
        );
        foreach (var active in InHealingOrder(healed))
        {
            await HealAsync(active).ConfigureAwait(false);
        }
    }

    /// <summary>Heals each, whether or not another fails to be healed, and then throws the first failure.</summary>
    public async Task HealAllAsync()
    {
        List<Task> healings = [];
        foreach (var active in InHealingOrder(Snapshot))
        {
            healings.Add(HealAsync(active));
            await healings[^1].ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await Task.WhenAll(healings).ConfigureAwait(false);
    }

    private static async Task LeaveAsync(IBrowser browser, CancellationToken cancellationToken)
    {
        using var consent = Leaving.Consent(browser);
        await browser.NavigateAsync("about:blank", cancellationToken).ConfigureAwait(false);
    }

    private static IEnumerable<Active> InHealingOrder(IEnumerable<Active> faults) =>
        faults.OrderBy(active => active.Fault.Kind == FaultKind.Reload);

    /// <summary>It has no token, since a cancelled run must be healed too.</summary>
    private async Task HealAsync(Active active)
    {
        lock (_lock)
        {
            if (!_active.Remove(active))
            {
                return;
            }
        }

        var (user, fault) = (active.User, active.Fault);
        var healing = fault.Kind switch
        {
            FaultKind.Offline => user.Browser.ThrottleNetworkAsync(NetworkConditions.Online),
            FaultKind.Stall => active.Hold?.DisposeAsync().AsTask(),
            FaultKind.LoseReplies => active.Hold?.DropAsync(),
            FaultKind.Reload => join(user),
            _ => UsersCode.SetUpAsync($"The healing of \"{fault}\"", () => fault.Heal!(user), CancellationToken.None),
        };
        await (healing ?? Task.CompletedTask).ConfigureAwait(false);
    }

    private sealed class Active(ExplorationUser user, Fault fault)
    {
        public ExplorationUser User => user;

        public Fault Fault => fault;

        public INetworkHold? Hold { get; set; }

        public bool Troubles(string name) => user.Name == name || fault.Kind == FaultKind.Custom;
    }
}
