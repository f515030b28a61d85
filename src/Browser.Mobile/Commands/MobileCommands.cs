using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Fluent.Browser.Mobile;

/// <summary>
/// The commands of a phone or tablet. They pass through hooks and overwrites as any other command does.
/// </summary>
/// <remarks>
/// Each throws an <see cref="UnsupportedCommandException"/> if the session is not on Appium, or its driver has no way
/// to do it.
/// </remarks>
public static partial class MobileCommands
{
    private static Task<object?> RunAsync(
        IBrowser app,
        object?[] arguments,
        CancellationToken cancellationToken,
        [CallerMemberName] string method = ""
    ) =>
        MobileRegistry.RunAsync(
            CommandProxy.TargetOf<BrowserTarget>(app, nameof(app)),
            CommandOwner.Browser,
            method,
            arguments,
            cancellationToken
        );

    private static Task<T> RunAsync<T>(
        IBrowser app,
        object?[] arguments,
        CancellationToken cancellationToken,
        [CallerMemberName] string method = ""
    ) => Tasks.CastAsync<T>(CommandName.Of(method), RunAsync(app, arguments, cancellationToken, method));

    private static Task<object?> RunAsync(
        IElement element,
        object?[] arguments,
        CancellationToken cancellationToken,
        [CallerMemberName] string method = ""
    ) => MobileRegistry.RunAsync(ElementTarget.Of(element), CommandOwner.Element, method, arguments, cancellationToken);
}

/// <summary>
/// The bodies of the mobile commands: the public methods of the two partial classes that the files in this folder add
/// to.
/// </summary>
[StackTraceHidden]
internal static class MobileRegistry
{
    public static CommandDefinition[] Commands { get; } =
    [.. Of(typeof(DeviceCommands), CommandOwner.Browser), .. Of(typeof(GestureCommands), CommandOwner.Element)];

    /// <summary>Runs a command, whether or not the session has it in its registry.</summary>
    public static Task<object?> RunAsync(
        CommandTarget target,
        CommandOwner owner,
        string method,
        object?[] arguments,
        CancellationToken cancellationToken
    )
    {
        var name = CommandName.Of(method);
        return target.RunAsync(
            name,
            arguments,
            Commands.First(command => command.Owner == owner && command.Name == name).Body,
            cancellationToken
        );
    }

    private static IEnumerable<CommandDefinition> Of(Type type, CommandOwner owner) =>
        type.GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Select(method => CommandDefinition.BuiltIn(owner, method));
}
