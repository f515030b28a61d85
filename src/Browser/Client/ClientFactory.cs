using System.Collections.Immutable;

namespace Fluent.Browser;

/// <summary>
/// What every session made from it starts with: commands, overwrites and set-up. Immutable: each <c>With…</c> gives a
/// new factory.
/// </summary>
/// <example><code>
/// var factory = ClientFactory.Default.WithCommand("home", (IBrowser self) => self.NavigateAsync("/"));
/// await using var session = await Remote.StartAsync(options: new() { Factory = factory });
/// </code></example>
public sealed class ClientFactory
{
    private readonly Lazy<CommandSet> _commands;

    private ClientFactory(
        Lazy<CommandSet> commands,
        ImmutableArray<Overwrite> overwrites,
        ImmutableArray<Func<IBrowser, Task>> setups
    )
    {
        _commands = commands;
        Overwrites = overwrites;
        Setups = setups;
    }

    /// <summary>The built-in commands alone.</summary>
    public static ClientFactory Default { get; } = new(new Lazy<CommandSet>(CommandSet.BuiltIn), [], []);

    internal CommandSet Commands => _commands.Value;

    internal ImmutableArray<Overwrite> Overwrites { get; }

    internal ImmutableArray<Func<IBrowser, Task>> Setups { get; }

    /// <inheritdoc cref="ICommandRegistry.AddCommand" path="/*[not(self::example)]"/>
    public ClientFactory WithCommand(string name, Delegate command) =>
        new(new Lazy<CommandSet>(Commands.With(CommandDefinition.Custom(name, command))), Overwrites, Setups);

    /// <inheritdoc cref="ICommandRegistry.OverwriteCommand" path="/*[not(self::example)]"/>
    public ClientFactory WithOverwrite(string name, CommandMiddleware middleware) =>
        new(_commands, Overwrites.Add(Overwrite.Of(name, middleware, Commands)), Setups);

    /// <summary>
    /// Adds work that runs on each new session before it is handed out, in the order added. If it fails, the session is
    /// closed.
    /// </summary>
    public ClientFactory WithSetup(Func<IBrowser, Task> setup)
    {
        ArgumentNullException.ThrowIfNull(setup);
        return new(_commands, Overwrites, Setups.Add(setup));
    }

    /// <summary>Does the reflection and the code generation that a first session would otherwise wait for.</summary>
    internal void WarmUp()
    {
        _ = _commands.Value;
        System.Reflection.DispatchProxy.Create<IBrowser, CommandProxy>();
    }

    /// <summary>Adds those of a package's commands whose names are free.</summary>
    internal ClientFactory WithMissing(IEnumerable<CommandDefinition> commands) =>
        new(new Lazy<CommandSet>(Commands.WithMissing(commands)), Overwrites, Setups);
}
