using System.Reflection;

namespace Fluent.Browser.Testing;

/// <summary>Which test or scenario this is, named alike in every framework.</summary>
public sealed class TestInfo
{
    internal const string GherkinSeparator = " > ";

    private TestInfo(string suiteName, string suiteTitle, string title, string fullName)
    {
        SuiteName = suiteName;
        SuiteTitle = suiteTitle;
        Title = title;
        FullName = fullName;
        ShardKey = fullName;
    }

    /// <summary>The method's name or the scenario's title, with the values of its row.</summary>
    public string Title { get; }

    /// <summary>The full name of its class, or the title of its feature.</summary>
    public string SuiteName { get; }

    /// <summary>The title after the class, or after the feature and the rule.</summary>
    public string FullName { get; }

    /// <summary>A scenario's tags with those that it inherits, without <c>@</c>. Other tests have none.</summary>
    public IReadOnlyList<string> Tags { get; private init; } = [];

    internal string SuiteTitle { get; }

    /// <summary>The full name with no secret masked, since which are known differs from machine to machine.</summary>
    internal string ShardKey { get; private init; }

    internal string? SourcePath { get; private init; }

    internal bool IsScenario { get; private init; }

    /// <summary>Tells its class or feature from all others. Features in different files may have one title.</summary>
    internal string SuiteKey => IsScenario ? $"{SourcePath}\n{SuiteName}" : SuiteName;

    internal static string NameOf(Type testClass, IReadOnlyList<object?>? arguments = null) =>
        testClass.ToString().Replace('+', '.') + Row(arguments);

    /// <param name="displayName">The framework's name for it, which is used only if the user chose it.</param>
    /// <param name="classArguments">The values of a parameterised class.</param>
    internal static TestInfo OfMethod(
        Type testClass,
        MethodInfo method,
        IReadOnlyList<object?>? arguments,
        string? displayName,
        IReadOnlyList<object?>? classArguments = null
    )
    {
        var suiteName = NameOf(testClass, classArguments);
        var isChosen =
            displayName is not null && displayName.Split('(', '<')[0].TrimEnd().Split('.')[^1] != method.Name;
        var title = isChosen ? displayName! : method.Name + Row(arguments);
        var unmaskedTitle = isChosen ? title : method.Name + Row(arguments, text => text);
        return new TestInfo(
            suiteName,
            suiteName[(testClass.Namespace?.Length + 1 ?? 0)..],
            title,
            $"{suiteName}.{title}"
        )
        {
            SourcePath = SourceFiles.Of(method),
            ShardKey = $"{NameOf(testClass)}{Row(classArguments, text => text)}.{unmaskedTitle}",
        };
    }

    internal static TestInfo OfScenario(
        string feature,
        string? sourcePath,
        string? rule,
        string title,
        IReadOnlyList<string> tags
    ) =>
        new(
            feature,
            feature,
            title,
            string.Join(GherkinSeparator, rule is null ? [feature, title] : [feature, rule, title])
        )
        {
            SourcePath = sourcePath,
            Tags = tags,
            IsScenario = true,
        };

    /// <summary>Gives the full name.</summary>
    public override string ToString() => FullName;

    private static string Row(IReadOnlyList<object?>? values, Func<string, string>? prepare = null) =>
        values is null or []
            ? ""
            : $"({string.Join(", ", values.Select(value => ReportText.Show(value, prepare ?? ReportText.Short)))})";
}
