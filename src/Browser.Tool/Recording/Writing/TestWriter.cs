using System.Text.RegularExpressions;

namespace Fluent.Browser.Tool;

/// <summary>The code of one step, which may take several lines.</summary>
internal sealed record StepCode(int Step, int Lane, string Code);

/// <summary>A recording as a whole C# file, and as the parts that the recorder's page shows.</summary>
internal sealed record WrittenTest(
    string Code,
    IReadOnlyList<StepCode> Body,
    IReadOnlyList<StepCode> Offers,
    IReadOnlyList<string> Variables
)
{
    public int Steps => Body.Count;
}

/// <summary>
/// Writes steps as a test. Every text goes through <see cref="Json.Quote"/>, whose strings are C# too.
/// </summary>
/// <param name="hasFile">Whether there is a copy of an uploaded file.</param>
internal sealed partial class TestWriter(RecordingPlan plan, IReadOnlyList<Step> steps, Func<string, bool> hasFile)
{
    private const string Indent = "        ";

    private readonly Passwords _passwords = new(steps, plan.Users);
    private readonly WindowSwitches _switches = new(steps);

    /// <summary>A pattern shows as <c>/…/</c>, which is no C#.</summary>
    public static bool CanWrite(Link link) =>
        link switch
        {
            SelectorLink selector => selector.Pattern is null && selector.Choices.All(CanWrite),
            Link.Having having => CanWrite(having.Inner),
            _ => link is not Link.WithPattern,
        };

    public WrittenTest Write(IEnumerable<Offer> offers)
    {
        var body = steps.Select((step, index) => CodeOf(step, LinesOf(step, index))).ToList();
        var offered = offers.Select(offer => CodeOf(offer.Assertion, StatementsOf(offer.Assertion)));
        string?[] lines =
        [
            .. Usings(),
            "",
            "namespace Recorded;",
            "",
            plan.Framework.ClassAttribute is { } attribute ? $"[{attribute}]" : null,
            $"public sealed class {ClassName()} : BrowserTest",
            "{",
            $"    [{plan.Framework.TestAttribute}]",
            "    public async Task WorksAsRecorded()",
            "    {",
            plan.Users.Count == 0
                ? null
                : $"{Indent}var users = await StartUsersAsync({string.Join(", ", plan.Users.Select(Json.Quote))});",
            .. body.SelectMany(step => step.Code.Split('\n')).Select(line => Indent + line),
            "    }",
            _passwords.Variables.Count > 0 ? PasswordMethod : null,
            HasUploads ? FileMethod : null,
            "}",
            "",
        ];
        var code = string.Join('\n', lines.OfType<string>()).ReplaceLineEndings();
        return new WrittenTest(code, body, [.. offered], _passwords.Variables);
    }

    private static string PasswordMethod =>
        """

                private static Secret Password(string variable) =>
                    new(
                        Environment.GetEnvironmentVariable(variable)
                            ?? throw new InvalidOperationException($"Set the environment variable {variable} to the password.")
                    );
            """;

    private string FileMethod =>
        $"""

                private static string RecordedFile(string name, [CallerFilePath] string source = "") =>
                    Path.Combine(Path.GetDirectoryName(source)!, {Json.Quote(plan.FilesFolder)}, name);
            """;

    private bool HasUploads => steps.Any(step => step is Step.Upload { Files.Count: > 0 });

    private static string OptionsOf(Step.Click click)
    {
        var held = Enum.GetValues<KeyModifiers>()
            .Where(key => key != KeyModifiers.None && click.Modifiers.HasFlag(key))
            .Select(key => $"KeyModifiers.{key}")
            .ToList();
        string?[] options =
        [
            click.Button is MouseButton.Middle or MouseButton.Right ? $"Button = MouseButton.{click.Button}" : null,
            held.Count > 0 ? $"Modifiers = {string.Join(" | ", held)}" : null,
        ];
        return options.Any(option => option is not null)
            ? $"new ClickOptions {{ {string.Join(", ", options.OfType<string>())} }}"
            : "";
    }

    private static string MatcherOf(Step.Assertion assertion) =>
        assertion.Kind switch
        {
            AssertionKind.Gone => "Not.ToExistAsync()",
            AssertionKind.Text => $"ToHaveTextAsync({Json.Quote(assertion.Text)})",
            AssertionKind.Value => $"ToHaveValueAsync({Json.Quote(assertion.Text)})",
            AssertionKind.Checked => "ToBeCheckedAsync()",
            AssertionKind.Unchecked => "Not.ToBeCheckedAsync()",
            AssertionKind.Count when int.TryParse(assertion.Text, out var count) => $"ToHaveCountAsync({count})",
            _ => "ToBeDisplayedAsync()",
        };

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Words();

    private IEnumerable<string> Usings()
    {
        var namesOurTypes =
            _passwords.Variables.Count > 0
            || steps.Any(step => step.OpensDialog || (step is Step.Click click && OptionsOf(click).Length > 0))
            || steps.SelectMany(StatementsOf).Any(code => code.Contains("(Selector.", StringComparison.Ordinal));
        string?[] namespaces =
        [
            HasUploads ? "System.Runtime.CompilerServices" : null,
            namesOurTypes ? "Fluent.Browser" : null,
            plan.Framework.Package,
            plan.Framework.Namespace,
            steps.Any(step => step is Step.Assertion) ? "static Fluent.Browser.Expect.Expectations" : null,
        ];
        return namespaces.OfType<string>().Select(name => $"using {name};");
    }

    /// <summary>
    /// The file's name in Pascal case. It ends in Tests, so it is no keyword and hides no name in use.
    /// </summary>
    private string ClassName()
    {
        var words = Words().Matches(Path.GetFileNameWithoutExtension(plan.Output)).Select(word => word.Value);
        var name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        name = name.Length > 0 && char.IsLetter(name[0]) ? name : $"Recorded{name}";
        return name.EndsWith("Tests", StringComparison.Ordinal) ? name
            : name.EndsWith("Test", StringComparison.Ordinal) ? $"{name}s"
            : $"{name}Tests";
    }

    private StepCode CodeOf(Step step, IEnumerable<string> lines) =>
        new(step.Id, step.Lane, string.Join('\n', lines.Select(_passwords.Hide)));

    private string UserOf(Step step) =>
        plan.Users.Count == 0 ? "Browser" : $"users[{Json.Quote(plan.Users[step.Lane])}]";

    private string[] LinesOf(Step step, int index) =>
        [
            .. _switches.Before(index, UserOf(step)),
            .. step.OpensDialog
                ? [$"{UserOf(step)}.Once<DialogOpened>(dialog => dialog.AcceptAsync());"]
                : (string[])[],
            .. StatementsOf(step),
        ];

    private string[] StatementsOf(Step step)
    {
        var user = UserOf(step);
        return step switch
        {
            Step.Navigate navigate => [$"await {user}.NavigateAsync({Json.Quote(navigate.Url)});"],
            Step.Refresh => [$"await {user}.RefreshAsync();"],
            Step.NewWindow window => [$"await {user}.NewWindowAsync({Json.Quote(window.Url)});"],
            Step.Click click => [On(click.Element, $"ClickAsync({OptionsOf(click)})")],
            Step.DoubleClick click => [On(click.Element, "DoubleClickAsync()")],
            Step.Drag drag => [On(drag.Element, $"DragToAsync({user}.{drag.Target.Chain})")],
            Step.Toggle toggle => [On(toggle.Element, toggle.Checked ? "CheckAsync()" : "UncheckAsync()")],
            Step.Fill fill => [On(fill.Element, $"SetValueAsync({_passwords.ValueOf(fill)})")],
            Step.Typing typing => [On(typing.Element, $"TypeAsync({Json.Quote(typing.Text)})")],
            Step.Press press => [On(press.Element, $"PressAsync({Json.Quote(press.Keys)})")],
            Step.Choose choice =>
            [
                .. choice.IsMultiple ? [On(choice.Element, "DeselectAllAsync()")] : (string[])[],
                .. choice.Texts.Select(text => On(choice.Element, $"SelectByTextAsync({Json.Quote(text)})")),
            ],
            Step.Upload upload =>
            [
                .. upload
                    .Files.Where(file => !hasFile(file))
                    .Select(file => $"// Copy the file to {Json.Quote($"{plan.FilesFolder}/{file}")}."),
                On(upload.Element, $"{(upload.ByChooser ? "ChooseFiles" : "Upload")}Async([{FilesOf(upload)}])"),
            ],
            Step.Assertion assertion => [$"await Expect({user}.{assertion.Chain}).{MatcherOf(assertion)};"],
            Step.Gap gap => [$"// {gap.Reason}"],
            _ => throw new NotSupportedException($"No code is known for a {step.GetType().Name}."),
        };

        string On(RecordedElement? element, string call) =>
            element is null ? $"await {user}.{call};" : $"await {user}.{element.Chain}.{call};";

        static string FilesOf(Step.Upload upload) =>
            string.Join(", ", upload.Files.Select(file => $"RecordedFile({Json.Quote(file)})"));
    }
}
