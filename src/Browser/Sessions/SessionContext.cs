using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Sessions;

/// <summary>What a session has before any browser, and keeps across reloads.</summary>
internal sealed class SessionContext
{
    public SessionContext(SessionOptions options, ILogger logger, TimeProvider time)
    {
        Options = options;
        Logger = new MaskingLogger(logger, Secrets);
        Events = new EventHub(Logger, Secrets);
        Timeouts = new SessionTimeouts { Wait = options.WaitTimeout };
        Engine = new EngineContext(Timeouts, time)
        {
            WaitsForBlazor = options.WaitForBlazor,
            IsStrict = options.Strict,
            Strategies = new(options.TestIdAttribute),
        };
    }

    /// <summary>
    /// For another tab of the same user, which has its own lifetime, handlers and turn at the keyboard.
    /// </summary>
    public SessionContext(SessionContext user)
    {
        Options = user.Options;
        Logger = user.Logger;
        Secrets = user.Secrets;
        Lifetime = new SessionLifetime(user.Lifetime);
        Timeouts = user.Timeouts;
        Events = new EventHub(Logger, Secrets);
        Engine = user.Engine.ForTab();
    }

    public SessionOptions Options { get; }

    public ILogger Logger { get; }

    public SecretVault Secrets { get; } = new();

    public SessionLifetime Lifetime { get; } = new();

    public SessionTimeouts Timeouts { get; }

    public EventHub Events { get; }

    public EngineContext Engine { get; }

    /// <summary>The state of features that a reload must keep.</summary>
    public FeatureState State { get; } = new();
}
