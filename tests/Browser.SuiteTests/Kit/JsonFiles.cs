namespace SuiteTests;

/// <summary>Reads what reporters wrote.</summary>
internal static class JsonFiles
{
    public static JsonNode Read(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    /// <summary>The tests of a <c>report.json</c>, each with its suite.</summary>
    public static IEnumerable<(JsonNode Suite, JsonNode Test)> Tests(this JsonNode report) =>
        report
            .AsArray()
            .SelectMany(worker => worker!["suites"]!.AsArray())
            .SelectMany(suite => suite!["tests"]!.AsObject().Select(test => (suite, test.Value!)));
}
