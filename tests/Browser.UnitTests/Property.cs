using CsCheck;

namespace UnitTests;

/// <summary>Runs a property on the same generated cases every time.</summary>
internal static class Property
{
    public static void Holds<T>(this Gen<T> cases, Action<T> check, int count = 500)
    {
        var random = new PCG(1, 20261221);
        for (var i = 0; i < count; i++)
        {
            check(cases.Generate(random, null, out _));
        }
    }
}
