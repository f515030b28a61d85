using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using Reqnroll;

namespace Fluent.Browser.Reqnroll;

/// <summary>
/// A feature in one run. Reqnroll starts and ends it once for each thread that takes part, so its end is known by
/// counting its scenarios.
/// </summary>
internal sealed class FeatureFile
{
    private static readonly ConditionalWeakTable<TestRun, ConcurrentDictionary<FeatureInfo, FeatureFile>> ByRun = [];

    private readonly TestRun _run;
    private readonly string _title;
    private readonly CompiledFeature? _compiled;
    private int _ended;

    private FeatureFile(FeatureInfo feature, Assembly assembly, TestRun run)
    {
        _run = run;
        _title = feature.Title;
        _compiled = CompiledFeature.Find(assembly, feature.FolderPath, feature.Title);
    }

    public static FeatureFile Of(FeatureInfo feature, Assembly assembly, TestRun run) =>
        ByRun.GetOrCreateValue(run).GetOrAdd(feature, _ => new FeatureFile(feature, assembly, run));

    /// <summary>
    /// A row's values replace their placeholders, and those that the title has no place for follow it.
    /// </summary>
    public TestInfo Describe(ScenarioInfo scenario, RuleInfo? rule)
    {
        var values = (scenario.Arguments?.Cast<DictionaryEntry>() ?? [])
            .Select(entry => (Name: $"{entry.Key}", Value: $"{entry.Value}"))
            .ToList();
        var title = values.Aggregate(scenario.Title, (text, value) =>
            text.Replace($"<{value.Name}>", value.Value, StringComparison.Ordinal)
        );
        var others = values
            .Where(value => !scenario.Title.Contains($"<{value.Name}>", StringComparison.Ordinal))
            .Select(value => $"{value.Name}: {value.Value}")
            .ToList();
        return Describe(
            rule?.Title,
            others.Count == 0 ? title : $"{title} ({string.Join(", ", others)})",
            scenario.CombinedTags.Union(rule?.Tags ?? []).ToList()
        );
    }

    /// <summary>
    /// After the last scenario, reports those tagged <c>@ignore</c> and ends the feature. One that a filter has cut
    /// short ends with the run.
    /// </summary>
    public Task CountEndedAsync()
    {
        if (Interlocked.Increment(ref _ended) != _compiled?.Scenarios.Count(scenario => !scenario.IsIgnored))
        {
            return Task.CompletedTask;
        }

        foreach (var scenario in _compiled.Scenarios.Where(scenario => scenario.IsIgnored))
        {
            _run.Workers.AddUnstarted(
                Describe(null, scenario.Title, []),
                TestOutcome.Skipped("Ignored"),
                scenario.Steps
            );
        }

        return _run.Workers.EndAsync(Describe(null, "", []).SuiteKey);
    }

    private TestInfo Describe(string? rule, string title, IReadOnlyList<string> tags) =>
        TestInfo.OfScenario(_title, _compiled?.Path, rule, title, tags);
}
