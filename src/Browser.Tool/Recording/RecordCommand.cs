using System.CommandLine;
using System.CommandLine.Parsing;

namespace Fluent.Browser.Tool;

/// <summary><c>fluent-browser record</c>.</summary>
internal sealed class RecordCommand : Command
{
    private static readonly Dictionary<string, Func<bool, Capabilities>> Browsers = new()
    {
        ["chrome"] = Capabilities.Chrome,
        ["edge"] = Capabilities.Edge,
        ["firefox"] = Capabilities.Firefox,
    };

    private readonly Argument<Uri> _url = new("URL") { Description = "Where each user starts.", CustomParser = UrlOf };

    private readonly Option<string[]> _users = new("--users")
    {
        Description = "The users' names, with commas between them. Each gets a browser.",
        HelpName = "ann,bob",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = NamesOf,
    };

    private readonly Option<string> _framework = new("--framework")
    {
        Description = "The test framework to write for. xunit is xUnit v3.",
        DefaultValueFactory = _ => "nunit",
    };

    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The file to write. The class is named after it.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "RecordedTests.cs",
    };

    private readonly Option<bool> _force = new("--force") { Description = "Replace that file if it exists." };

    private readonly Option<string> _browser = new("--browser") { Description = "By default the best one installed." };

    private readonly Option<bool> _headless = new("--headless")
    {
        Description = "Open no window. Work on the screens in the recorder's page instead.",
    };

    private readonly Option<int?> _port = new("--port") { Description = "The loopback port of the recorder's page." };

    private readonly Option<string> _testIds = new("--test-id-attribute")
    {
        Description = "The testIdAttribute of your settings.",
        HelpName = "NAME",
        DefaultValueFactory = _ => new RemoteOptions().TestIdAttribute,
    };

    private readonly Option<bool> _insecure = new("--accept-insecure-certs")
    {
        Description = "Accept a certificate that is not trusted, such as a developer's own.",
    };

    public RecordCommand()
        : base("record", "Opens a browser for each user, and writes a test of what you do there.")
    {
        _framework.AcceptOnlyFromAmong([.. TestFramework.ByName.Keys]);
        _browser.AcceptOnlyFromAmong([.. Browsers.Keys]);
        Add(_url);
        Option[] options = [_users, _framework, _output, _force, _browser, _headless, _port, _testIds, _insecure];
        Array.ForEach(options, Add);
        SetAction(RunAsync);
    }

    private static Uri? UrlOf(ArgumentResult given)
    {
        var text = given.Tokens[0].Value;
        if (Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" or "file")
        {
            if (url.UserInfo.Length == 0)
            {
                return url;
            }

            given.AddError("The URL has a user or a password in it, which would be written into the test.");
            return null;
        }

        given.AddError($"\"{text}\" is not a URL that starts with http://, https:// or file://.");
        return null;
    }

    private static string[] NamesOf(ArgumentResult given)
    {
        var names = given.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries);
        if (names.Contains("") || names.Distinct().Count() < names.Length)
        {
            given.AddError("--users needs different names, with a comma between each two, such as ann,bob.");
        }

        return names;
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken cancellationToken)
    {
        var console = given.InvocationConfiguration.Output;
        var isHeadless = given.GetValue(_headless) || !InspectorEnvironment.OfProcess.HasDisplay;
        var plan = PlanOf(given, isHeadless);
        var recorder = await Recorder.StartAsync(plan, cancellationToken);
        await using (recorder)
        {
            await console.WriteLineAsync($"Recording into {plan.Output}. Press Ctrl+C to finish.");
            await console.WriteLineAsync(
                isHeadless
                    ? $"No window is shown, so work on the screens at {recorder.Url}"
                    : $"Add assertions at {recorder.Url}"
            );
            using var finished = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
            var window = isHeadless
                ? Task.CompletedTask
                : InspectorWindow.ShowAsync(recorder.Url, static () => { }, finished.Token);
            await recorder.UntilFinishedAsync(finished.Token);
            await finished.CancelAsync();
            await window;
        }

        var test = recorder.Test;
        await console.WriteLineAsync($"Wrote {test.Steps} {(test.Steps == 1 ? "step" : "steps")} to {plan.Output}.");
        await console.WriteLineAsync($"Its project needs the package {plan.Framework.Package}.");
        foreach (var variable in test.Variables)
        {
            await console.WriteLineAsync($"It reads a password from the environment variable {variable}.");
        }

        return 0;
    }

    private RecordingPlan PlanOf(ParseResult given, bool isHeadless)
    {
        var capabilities =
            given.GetValue(_browser) is { } name ? Browsers[name](isHeadless)
            : isHeadless ? Capabilities.AnyHeadlessChromium
            : Capabilities.FromJson("{}");
        return new RecordingPlan(given.GetRequiredValue(_url), Path.GetFullPath(given.GetRequiredValue(_output)))
        {
            Users = given.GetValue(_users) ?? [],
            Framework = TestFramework.ByName[given.GetRequiredValue(_framework)],
            Overwrites = given.GetValue(_force),
            Capabilities = given.GetValue(_insecure) ? capabilities.With("acceptInsecureCerts", true) : capabilities,
            Options = new RemoteOptions
            {
                TestIdAttribute = given.GetRequiredValue(_testIds),
                Inspector = new() { Port = given.GetValue(_port) },
            },
        };
    }
}
