namespace Fluent.Browser.Client;

/// <summary>The members of <see cref="IBrowser"/> that are not commands.</summary>
internal sealed class BrowserTarget : CommandTarget, IQueryScope, ICommandRegistry, IEventEmitter, IAsyncDisposable
{
    private readonly WebDriverProtocol _webDriver;

    public BrowserTarget(SessionClient client)
        : base(client)
    {
        Browser = CommandProxy.For<IBrowser>(this);
        _webDriver = new WebDriverProtocol(this);
    }

    public IBrowser Browser { get; }

    public override object Proxy => Browser;

    public string SessionId => Session.Driver.SessionId;

    public Capabilities Capabilities => Session.Driver.Capabilities;

    public AutomationProtocol Protocol => Session.Driver.Protocol;

    public IWebDriverProtocol WebDriver => _webDriver.IfServed();

    protected override CommandOwner Owner => CommandOwner.Browser;

    public static BrowserTarget Of(IBrowser browser) => CommandProxy.TargetOf<BrowserTarget>(browser, nameof(browser));

    public IElementChain Find(Selector selector) => new ElementTarget(Client, Query.Root.Find(selector)).Chain;

    public IElementListChain FindAll(Selector selector) => new ListTarget(Client, Query.Root.FindAll(selector)).Chain;

    public Task<IBrowser> NewSessionAsync(CancellationToken cancellationToken) =>
        Client.StartSiblingAsync(cancellationToken);

    public TPage Page<TPage>()
        where TPage : PageObject => PageObjectProxy.Create<TPage>(this);

    public IDisposable AddCommand(string name, Delegate command) =>
        Client.Pipeline.Add(CommandDefinition.Custom(name, command));

    public IDisposable OverwriteCommand(string name, CommandMiddleware middleware) =>
        Client.Pipeline.Add(Overwrite.Of(name, middleware, Client.Pipeline.Commands));

    public IDisposable AddSelectorStrategy(string name, string function) =>
        Session.Context.Engine.Strategies.Add(name, function);

    public IDisposable AddReadinessRule(string name, string function) =>
        Session.Context.Engine.ReadinessRules.Add(name, function);

    public IDisposable BeforeCommand(Func<CommandCall, Task> hook) =>
        Client.Pipeline.AddBeforeHook(hook ?? throw new ArgumentNullException(nameof(hook)));

    public IDisposable AfterCommand(Func<CommandCall, CommandOutcome, Task> hook) =>
        Client.Pipeline.AddAfterHook(hook ?? throw new ArgumentNullException(nameof(hook)));

    public IDisposable On<TEvent>(Action<TEvent> handler) => On(AsAsync(handler));

    public IDisposable On<TEvent>(Func<TEvent, Task> handler) => Session.Subscribe(handler);

    public IDisposable Once<TEvent>(Action<TEvent> handler) => Once(AsAsync(handler));

    public IDisposable Once<TEvent>(Func<TEvent, Task> handler) => Session.Subscribe(handler, once: true);

    public void Emit<TEvent>(TEvent payload) =>
        Session.Events.Emit(payload ?? throw new ArgumentNullException(nameof(payload)));

    public void RemoveAllListeners<TEvent>() => Session.Events.RemoveAll<TEvent>();

    public async Task<TEvent> WaitForEventAsync<TEvent>(
        Func<Task> trigger,
        Func<TEvent, bool>? predicate,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(trigger);
        Session.Lifetime.ThrowIfClosed();
        var arrival = new TaskCompletionSource<TEvent>(TaskCreationOptions.RunContinuationsAsynchronously);
        var rejected = 0;
        using var subscription = Session.Subscribe(AsAsync<TEvent>(Consider), removable: false);
        await trigger().ConfigureAwait(false);

        var timeout = Session.Timeouts.Wait;
        return await Session
            .Lifetime.RunAsync(
                (_, token) => Deadline.LimitAsync(timeout, _ => arrival.Task, TimedOut, token),
                0,
                cancellationToken
            )
            .ConfigureAwait(false);

        void Consider(TEvent payload)
        {
            try
            {
                if (predicate is null || predicate(payload))
                {
                    arrival.TrySetResult(payload);
                }
                else
                {
                    Interlocked.Increment(ref rejected);
                }
            }
            catch (Exception error)
            {
                arrival.TrySetException(error);
            }
        }

        Exception TimedOut()
        {
            var others = rejected > 0 ? $" that passed the predicate, though {rejected} came that did not" : "";
            return new WaitTimeoutException(
                $"No {typeof(TEvent).Name} came within {Deadline.Describe(timeout)}{others}."
            );
        }
    }

    public ValueTask DisposeAsync() => new(Session.CloseAsync());

    public override string ToString() => $"{Capabilities} session {SessionId}";

    protected override Task<object?> CallByNameAsync(string name, object?[]? arguments) =>
        name?.StartsWith(WebDriverProtocol.Prefix, StringComparison.OrdinalIgnoreCase) == true
        && SplitToken(arguments ?? []) is var (values, token)
            ? _webDriver.CallAsync(name[WebDriverProtocol.Prefix.Length..], values, token)
            : base.CallByNameAsync(name!, arguments);

    private static Func<TEvent, Task> AsAsync<TEvent>(Action<TEvent> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return payload =>
        {
            handler(payload);
            return Task.CompletedTask;
        };
    }
}
