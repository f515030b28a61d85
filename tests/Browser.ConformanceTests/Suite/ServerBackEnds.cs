namespace ConformanceTests.Suite;

/// <summary>The back ends that go through a WebDriver server.</summary>
internal static class ServerBackEnds
{
    public static IEnumerable<BackEnd> All => [];
}
