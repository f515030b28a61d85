namespace Fluent.Browser.Reqnroll;

/// <summary>
/// NUnit notes a failed assertion in the test's result, where it would fail a retry that passes. This gives work a
/// result of its own. It reaches NUnit's public types by name, since this package references no framework.
/// </summary>
internal static class NUnitIsolation
{
    private static readonly Type? Context = Type.GetType(
        "NUnit.Framework.Internal.TestExecutionContext, nunit.framework"
    );

    public static async Task RunAsync(Func<Task> work)
    {
        if (Context is null)
        {
            await work().ConfigureAwait(false);
            return;
        }

        var output = (TextWriter)Read(Current(), "OutWriter");
        using var isolation = (IDisposable)Activator.CreateInstance(Context.GetNestedType("IsolatedContext")!)!;
        var result = Read(Current(), "CurrentResult");
        try
        {
            await work().ConfigureAwait(false);
        }
        finally
        {
            await output.WriteAsync((string)Read(result, "Output")).ConfigureAwait(false);
        }
    }

    private static object Current() => Context!.GetProperty("CurrentContext")!.GetValue(null)!;

    private static object Read(object owner, string property) =>
        owner.GetType().GetProperty(property)!.GetValue(owner)!;
}
