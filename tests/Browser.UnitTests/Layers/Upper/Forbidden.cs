namespace UnitTests.Layers.Upper;

/// <summary>What the specimens in Lower refer to, and should not.</summary>
internal sealed class Forbidden
{
    public static int Answer() => 42;
}
