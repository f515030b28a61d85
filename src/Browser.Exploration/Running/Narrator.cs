namespace Fluent.Browser.Exploration;

/// <summary>Makes each step a command, so that traces and hooks show it with its own commands beneath.</summary>
internal sealed class Narrator(IMultiBrowser users) : IDisposable
{
    private const string Command = "explorationStep";

    private readonly IDisposable _registration = users.AddCommand(Command, (IBrowser _, Labelled work) =>
        work.RunAsync()
    );

    public static Task TellAsync(IBrowser browser, string label, Func<Task> work) =>
        browser.CallAsync(Command, new Labelled(label, work));

    /// <summary>
    /// Fails a command of each member with a text. That marks the trace, and masks the members' secrets.
    /// </summary>
    public async Task<string> MarkAsync(string failure)
    {
        foreach (var name in users.Names)
        {
            var mark = new BrowserException(failure);
            await TellAsync(users[name], "the verdict", () => throw mark)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            failure = mark.Message;
        }

        return failure;
    }

    public void Dispose() => _registration.Dispose();

    private sealed class Labelled(string label, Func<Task> work)
    {
        public Task RunAsync() => work();

        public override string ToString() => label;
    }
}
