using Fluent.Browser.Testing;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Exploration;

/// <summary>What a search owes the test that it runs in, if there is one.</summary>
internal sealed class Surroundings
{
    public const string HowToRaise =
        "Raise testTimeout in browsersettings.json, FLUENT_BROWSER_TEST_TIMEOUT, or TestTimeout in the class's Configure.";

    private readonly RunningTest? _test = RunningTest.Current;

    public TimeSpan TimeLeft => _test?.TimeLeft ?? TimeSpan.MaxValue;

    public string DefaultFolder =>
        Path.GetFullPath(Path.Combine(_test?.Settings.ResultsDir ?? "TestResults", "exploration"));

    /// <summary>A string's hash is new in each process, and the same for each attempt at a test in it.</summary>
    public int NewSeed() =>
        (
            _test is null
                ? Random.Shared.Next()
                : _test.Info.FullName.GetHashCode(StringComparison.Ordinal) & int.MaxValue
        ) % 1_000_000;

    public void Log(string line) => _test?.Log(line);

    public void Warn(string line) => _test?.Log(line, LogLevel.Warning);

    public async Task AttachAsync(string path, string mediaType)
    {
        if (_test is not null)
        {
            var content = await File.ReadAllBytesAsync(path).ConfigureAwait(false);
            await _test.AttachAsync(Path.GetFileName(path), content, mediaType).ConfigureAwait(false);
        }
    }
}
