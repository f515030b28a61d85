using System.Diagnostics;
using System.Reflection;
using NUnit.Framework.Interfaces;

namespace Fluent.Browser.NUnit;

/// <summary>A method of a fixture as NUnit sees it, whose call a subclass wraps.</summary>
[StackTraceHidden]
internal abstract class WrappedMethod(IMethodInfo inner) : IMethodInfo
{
    public ITypeInfo TypeInfo => inner.TypeInfo;

    public MethodInfo MethodInfo => inner.MethodInfo;

    public string Name => inner.Name;

    public bool IsAbstract => inner.IsAbstract;

    public bool IsPublic => inner.IsPublic;

    public bool IsStatic => inner.IsStatic;

    public bool ContainsGenericParameters => inner.ContainsGenericParameters;

    public bool IsGenericMethod => inner.IsGenericMethod;

    public bool IsGenericMethodDefinition => inner.IsGenericMethodDefinition;

    public ITypeInfo ReturnType => inner.ReturnType;

    public IParameterInfo[] GetParameters() => inner.GetParameters();

    public Type[] GetGenericArguments() => inner.GetGenericArguments();

    public IMethodInfo MakeGenericMethod(params Type[] typeArguments) => inner.MakeGenericMethod(typeArguments);

    public virtual T[] GetCustomAttributes<T>(bool inherit)
        where T : class => inner.GetCustomAttributes<T>(inherit);

    public bool IsDefined<T>(bool inherit)
        where T : class => inner.IsDefined<T>(inherit);

    public object? Invoke(object? fixture, params object?[]? args)
    {
        if (fixture is not BrowserTest { HasStarted: true } instance)
        {
            return inner.Invoke(fixture, args);
        }

        // NUnit awaits whatever an asynchronous method returns.
        var call = CallAsync(instance, args);
        return MethodInfo.ReturnType.GetMethod(nameof(Task.GetAwaiter)) is null ? call.GetAwaiter().GetResult() : call;
    }

    protected abstract Task RunAsync(BrowserTest instance, Func<Task> method);

    private async Task<object?> CallAsync(BrowserTest instance, object?[]? args)
    {
        object? result = null;
        await RunAsync(instance, async () =>
                result = await instance.InvokeAsync(MethodInfo, args).ConfigureAwait(false)
            )
            .ConfigureAwait(false);
        return result;
    }
}
