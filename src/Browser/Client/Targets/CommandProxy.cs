using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Fluent.Browser.Client;

/// <summary>
/// Turns a call on an interface into a call of the target's own member or, where it has none, of the command of that
/// name.
/// </summary>
[StackTraceHidden]
[SuppressMessage(
    "Performance",
    "CA1852:Seal internal types",
    Justification = "DispatchProxy derives from it at run time."
)]
internal class CommandProxy : DispatchProxy
{
    private static readonly ConcurrentDictionary<(Type? Target, MethodInfo Method), Route> Routes = new();

    private Type? _memberSource;

    private delegate object? Route(CommandTarget target, object?[] arguments);

    public CommandTarget Target { get; private set; } = null!;

    public static TInterface For<TInterface>(CommandTarget target) => Create<TInterface>(target, target.GetType());

    /// <summary>A proxy on which every method is a command.</summary>
    public static TInterface View<TInterface>(CommandTarget target)
    {
        var type = typeof(TInterface);
        if (!type.IsInterface)
        {
            throw new ArgumentException($"As<{type.Name}>() needs an interface.");
        }

        return
            type.GetInterfaces()
                .Append(type)
                .SelectMany(each => each.GetMethods())
                .FirstOrDefault(method => method.IsAbstract && !typeof(Task).IsAssignableFrom(method.ReturnType))
                is { } unfit
            ? throw new ArgumentException(
                $"{type.Name}.{unfit.Name} must return a Task or a Task<T> to stand for a command."
            )
            : Create<TInterface>(target, null);
    }

    /// <summary>The target behind an object that this library gave out.</summary>
    public static TTarget TargetOf<TTarget>(object proxy, string parameterName)
        where TTarget : CommandTarget
    {
        ArgumentNullException.ThrowIfNull(proxy, parameterName);
        return (proxy as CommandProxy)?.Target as TTarget
            ?? throw new ArgumentException(
                $"A {proxy.GetType().Name} did not come from this library, so it cannot be used here.",
                parameterName
            );
    }

    public override string? ToString() => Target.ToString();

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        Routes.GetOrAdd((_memberSource, targetMethod!), static key =>
            MemberRoute(key.Target, key.Method) ?? CommandRoute(key.Method)
        )(Target, args ?? []);

    private static TInterface Create<TInterface>(CommandTarget target, Type? memberSource)
    {
        var created = Create<TInterface, CommandProxy>();
        var proxy = (CommandProxy)(object)created!;
        proxy.Target = target;
        proxy._memberSource = memberSource;
        return created;
    }

    private static Route? MemberRoute(Type? target, MethodInfo method)
    {
        var typeArguments = method.GetGenericArguments();
        var member = target
            ?.GetMember(method.Name, MemberTypes.Method, BindingFlags.Public | BindingFlags.Instance)
            .Cast<MethodInfo>()
            .Where(candidate => candidate.GetGenericArguments().Length == typeArguments.Length)
            .Select(candidate => candidate.IsGenericMethod ? candidate.MakeGenericMethod(typeArguments) : candidate)
            .FirstOrDefault(candidate => ParameterTypes(candidate).SequenceEqual(ParameterTypes(method)));
        if (member is null)
        {
            return null;
        }

        var invoker = MethodInvoker.Create(member);
        return [StackTraceHidden] (instance, arguments) => invoker.Invoke(instance, arguments.AsSpan());

        static IEnumerable<Type> ParameterTypes(MethodInfo method) =>
            method.GetParameters().Select(parameter => parameter.ParameterType);
    }

    private static Route CommandRoute(MethodInfo method)
    {
        var name = CommandName.Of(method.Name);
        var cast = Tasks.Caster(method.ReturnType)
            ?? throw new InvalidOperationException($"{method.Name} returns no task, so it cannot be a command.");
        return [StackTraceHidden] (target, arguments) => cast(name, target.DispatchAsync(name, arguments));
    }
}
