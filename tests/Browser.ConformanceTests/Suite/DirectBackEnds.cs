namespace ConformanceTests.Suite;

/// <summary>The back ends with no WebDriver server in between.</summary>
internal static class DirectBackEnds
{
    public static IEnumerable<BackEnd> All =>
    [
        new("devtools", Loopback.Chrome, new()),
    ];
}
