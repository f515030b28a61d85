using System.Reflection;

namespace Fluent.Browser.Client;

/// <summary>A command, built-in or custom: a method whose first parameter is what it is called on.</summary>
internal sealed class CommandDefinition
{
    private readonly MethodInfo _method;
    private readonly object? _instance;
    private readonly ParameterInfo[] _parameters;
    private MethodInvoker? _invoker;
    private Func<object?, Task<object?>>? _awaitResult;

    private CommandDefinition(
        string name,
        CommandOwner owner,
        MethodInfo method,
        object? instance,
        ParameterInfo[] parameters
    )
    {
        Name = CommandName.Of(name);
        Owner = owner;
        _method = method;
        _instance = instance;
        _parameters = parameters;
        Body = InvokeAsync;
    }

    public string Name { get; }

    public CommandOwner Owner { get; }

    public CommandBody Body { get; }

    public CommandTraits Traits { get; private init; }

    public static CommandDefinition BuiltIn(CommandOwner owner, MethodInfo method) =>
        new(method.Name, owner, method, null, method.GetParameters())
        {
            Traits = method.GetCustomAttribute<TraitsAttribute>()?.Traits ?? CommandTraits.None,
        };

    public static CommandDefinition Custom(string name, Delegate command)
    {
        ArgumentNullException.ThrowIfNull(command);
        var invoke = command.GetType().GetMethod(nameof(Action.Invoke))!;
        var parameters = ParametersOf(command);
        var first = parameters.FirstOrDefault()?.ParameterType;
        var owner =
            first == typeof(IBrowser) ? CommandOwner.Browser
            : first == typeof(IElement) || first == typeof(IElementChain) ? CommandOwner.Element
            : throw new ArgumentException(
                $"The first parameter of the command \"{name}\" must be an IBrowser or an IElement.",
                nameof(command)
            );
        return new CommandDefinition(name, owner, invoke, command, parameters);
    }

    /// <summary>
    /// The method behind a delegate has the user's parameter names and defaults. A bound extension method has one more
    /// in front.
    /// </summary>
    public static ParameterInfo[] ParametersOf(Delegate function)
    {
        var passed = function.GetType().GetMethod(nameof(Action.Invoke))!.GetParameters();
        var declared = function.Method.GetParameters();
        return declared.Length >= passed.Length ? declared[^passed.Length..] : passed;
    }

    private Task<object?> InvokeAsync(CommandCall call, CancellationToken cancellationToken)
    {
        var arguments = ArgumentBinder.Bind(Name, _parameters, call.Arguments, 1, cancellationToken);
        arguments[0] = _parameters[0].ParameterType.IsInterface ? call.Target.Proxy : call.Target;
        _invoker ??= MethodInvoker.Create(_method);
        _awaitResult ??= Tasks.Awaiter(_method.ReturnType);
        return _awaitResult(_invoker.Invoke(_instance, arguments.AsSpan()));
    }
}

/// <summary>
/// What a command does, inside its hooks and overwrites. The token also fires when the session closes.
/// </summary>
internal delegate Task<object?> CommandBody(CommandCall call, CancellationToken cancellationToken);
