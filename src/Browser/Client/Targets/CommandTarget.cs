using System.Diagnostics;

namespace Fluent.Browser.Client;

/// <summary>
/// What stands behind a browser, element or list proxy. Its public members serve the interface's members that are not
/// commands.
/// </summary>
[StackTraceHidden]
internal abstract class CommandTarget(SessionClient client) : ICommandTarget
{
    public SessionClient Client => client;

    public Session Session => client.Session;

    /// <summary>The object that users hold.</summary>
    public abstract object Proxy { get; }

    protected abstract CommandOwner Owner { get; }

    public Task CallAsync(string name, params object?[] arguments) => CallByNameAsync(name, arguments);

    public Task<T> CallAsync<T>(string name, params object?[] arguments) =>
        Tasks.CastAsync<T>(name, CallByNameAsync(name, arguments));

    public TCommands As<TCommands>()
        where TCommands : class => CommandProxy.View<TCommands>(this);

    /// <summary>Runs the registered command of that name.</summary>
    /// <param name="name">Without <c>Async</c>.</param>
    /// <param name="arguments">With the token, if there is one.</param>
    internal Task<object?> DispatchAsync(string name, object?[] arguments)
    {
        var command = Client.Pipeline.Commands.Get(Owner, name);
        var (values, cancellationToken) = SplitToken(arguments);
        return Client.Pipeline.RunAsync(command.Name, this, values, command.Body, command.Traits, cancellationToken);
    }

    /// <summary>Runs work that is in no registry, such as a matcher, as a command.</summary>
    internal Task<object?> RunAsync(
        string name,
        IReadOnlyList<object?> arguments,
        CommandBody body,
        CancellationToken cancellationToken
    ) => Client.Pipeline.RunAsync(name, this, arguments, body, CommandTraits.None, cancellationToken);

    /// <inheritdoc cref="PartRunner"/>
    internal Task RunPartAsync(
        string name,
        IReadOnlyList<object?> arguments,
        Func<CancellationToken, Task> body,
        CancellationToken cancellationToken
    ) =>
        RunAsync(
            name,
            arguments,
            async (_, token) =>
            {
                await body(token).ConfigureAwait(false);
                return null;
            },
            cancellationToken
        );

    internal static (object?[] Arguments, CancellationToken Token) SplitToken(object?[] arguments) =>
        Array.FindLastIndex(arguments, static argument => argument is CancellationToken) is >= 0 and var position
            ? (
                [.. arguments.AsSpan(0, position), .. arguments.AsSpan(position + 1)],
                (CancellationToken)arguments[position]!
            )
            : (arguments, default);

    protected virtual async Task<object?> CallByNameAsync(string name, object?[]? arguments) =>
        await DispatchAsync(CommandName.Of(name), AsArguments(arguments)).ConfigureAwait(false);

    /// <summary>C# passes a lone null, or a lone string[], as the params array itself.</summary>
    private static object?[] AsArguments(object?[]? arguments) =>
        arguments?.GetType() == typeof(object[]) ? arguments : [arguments];
}
