using System.Text.RegularExpressions;

namespace Fluent.Browser.Exploration;

/// <summary>Collects the uncaught errors of one run's pages, but for those that are allowed.</summary>
internal sealed partial class PageErrors(Scenario scenario, Action<Violation> report) : IDisposable
{
    private readonly List<IDisposable> _subscriptions = [];

    /// <summary>Refuses a member whose errors would pass unseen.</summary>
    public static void Check(Scenario scenario)
    {
        using var trial = new PageErrors(scenario, _ => { });
        foreach (var name in scenario.Users.Names)
        {
            try
            {
                trial.Watch(name, scenario.Users[name]);
            }
            catch (UnsupportedCommandException error)
            {
                throw new UnsupportedCommandException(
                    $"The page errors of {name} cannot be seen. Call AllowPageErrors() to explore without them. {error.Message}",
                    error
                );
            }
        }
    }

    public void Watch(string user, IBrowser browser)
    {
        if (!scenario.AllowsEveryError)
        {
            _subscriptions.Add(browser.On<PageError>(error => OnError(user, error)));
        }
    }

    public void Dispose() => _subscriptions.ForEach(subscription => subscription.Dispose());

    private void OnError(string user, PageError error)
    {
        if (!scenario.AllowedErrors.Any(isAllowed => isAllowed(error)))
        {
            var evidence =
                $"{user}'s page threw {Wording.Indent(error.Message)}\n  AllowPageErrors lets such an error pass.";
            report(
                new("page-error", "A page had an uncaught error", evidence)
                {
                    Identity = Particulars().Replace(error.Message.Split('\n')[0], ""),
                }
            );
        }
    }

    /// <summary>Words with a digit in them, such as ids and tokens, which differ between runs of one failure.</summary>
    [GeneratedRegex(@"[\w-]*\d[\w-]*|[^\u0000-\u007f]")]
    private static partial Regex Particulars();
}
