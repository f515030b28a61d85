using UnitTests.Layers.Upper;

namespace UnitTests.Layers.Lower;

// Each has one back-reference, to prove that the architecture test would see it.

internal static class InASignature
{
    public static object? Pass(Forbidden? value) => value;
}

internal static class InAnAsyncMethod
{
    public static async Task<int> RunAsync()
    {
        await Task.Yield();
        return Forbidden.Answer();
    }
}

internal static class InALambda
{
    public static Func<int, Func<Task<int>>> Make() =>
        offset => async () => await Task.FromResult(offset) + Forbidden.Answer();
}

internal static class InATypeTest
{
    public static bool Test(object value) => value is Forbidden;
}

internal static class InATypeArgument
{
    public static int Count(object[] values) => values.OfType<Forbidden>().Count();
}
