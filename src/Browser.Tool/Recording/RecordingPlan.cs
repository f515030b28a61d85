namespace Fluent.Browser.Tool;

/// <summary>What to record, and where to write it.</summary>
/// <param name="Output">The full path of the test's file.</param>
internal sealed record RecordingPlan(Uri Url, string Output)
{
    /// <summary>Empty for a test that uses its own browser, and no group.</summary>
    public IReadOnlyList<string> Users { get; init; } = [];

    public TestFramework Framework { get; init; } = TestFramework.ByName["nunit"];

    public bool Overwrites { get; init; }

    public Capabilities? Capabilities { get; init; }

    public RemoteOptions Options { get; init; } = new();

    /// <summary>The folder beside the test that holds copies of the files which were uploaded.</summary>
    public string FilesFolder => $"{Path.GetFileNameWithoutExtension(Output)}.files";
}
