using System.Diagnostics;
using System.Reflection;
using Castle.DynamicProxy;

namespace Fluent.Browser.Client;

/// <summary>Builds page objects whose methods run as commands.</summary>
[StackTraceHidden]
internal sealed class PageObjectProxy(BrowserTarget browser) : IInterceptor
{
    private static readonly ProxyGenerator Generator = new();
    private static readonly ProxyGenerationOptions Options = new(new CommandsOnly());

    [ThreadStatic]
    private static bool t_isCallingBase;

    public static TPage Create<TPage>(BrowserTarget browser)
        where TPage : PageObject
    {
        var type = typeof(TPage);
        var problem =
            type.IsSealed || type.IsAbstract ? "must be neither sealed nor abstract"
            : !ProxyUtil.IsAccessible(type) ? "must be public"
            : type.GetConstructor(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance, [])
                is null
                    or { IsPrivate: true }
                ? "needs a constructor with no parameters"
            : null;
        return problem is null
            ? PageObject.Build(browser.Browser, () =>
                Generator.CreateClassProxy<TPage>(Options, new PageObjectProxy(browser))
            )
            : throw new ArgumentException(
                $"The page object {type.Name} {problem}, so that a proxy can derive from it."
            );
    }

    /// <summary>Whether a page object in any loaded assembly has a command of that name.</summary>
    public static bool AnyDeclares(string name)
    {
        var core = typeof(PageObject).Assembly.GetName().Name;
        return AppDomain
            .CurrentDomain.GetAssemblies()
            .Where(assembly =>
                !assembly.IsDynamic && assembly.GetReferencedAssemblies().Any(reference => reference.Name == core)
            )
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.IsSubclassOf(typeof(PageObject)))
            .SelectMany(type => type.GetMethods())
            .Any(method => IsCommand(method) && CommandName.Comparer.Equals(CommandName.Of(method.Name), name));
    }

    public void Intercept(IInvocation invocation)
    {
        if (t_isCallingBase)
        {
            t_isCallingBase = false;
            invocation.Proceed();
            return;
        }

        var page = invocation.Proxy;
        var method = invocation.GetConcreteMethod();
        var name = CommandName.Of(method.Name);
        var (arguments, cancellationToken) = CommandTarget.SplitToken(invocation.Arguments);
        var running = browser.RunAsync(
            name,
            [.. arguments],
            (call, token) => CallBase(page, method, call, token),
            cancellationToken
        );
        invocation.ReturnValue = Tasks.Caster(method.ReturnType)!(name, running);
    }

    /// <summary>
    /// Calls the method afresh, since an invocation can be used once only, and an overwrite may call it later, twice,
    /// or with other arguments.
    /// </summary>
    private static Task<object?> CallBase(
        object page,
        MethodInfo method,
        CommandCall call,
        CancellationToken cancellationToken
    )
    {
        var arguments = ArgumentBinder.Bind(call.Name, method.GetParameters(), call.Arguments, 0, cancellationToken);
        t_isCallingBase = true;
        return Tasks.Awaiter(method.ReturnType)(
            method.Invoke(page, BindingFlags.DoNotWrapExceptions, null, arguments, null)
        );
    }

    private static bool IsCommand(MethodInfo method) =>
        method is { IsPublic: true, IsVirtual: true, IsFinal: false, IsSpecialName: false }
        && typeof(Task).IsAssignableFrom(method.ReturnType);

    private sealed class CommandsOnly : IProxyGenerationHook
    {
        public bool ShouldInterceptMethod(Type type, MethodInfo methodInfo) => IsCommand(methodInfo);

        public void NonProxyableMemberNotification(Type type, MemberInfo memberInfo) { }

        public void MethodsInspected() { }
    }
}
