using Fluent.Browser;
using Fluent.Browser.Testing;
using static Fluent.Browser.Expect.Expectations;

namespace App;

/// <summary>The bodies of the two tests that every framework gets.</summary>
public static class Checks
{
    public static async Task PassAsync(IBrowser browser)
    {
        await browser.NavigateAsync("data:text/html,<h1>Shop</h1>");
        await Expect(browser.Find("h1")).ToHaveTextAsync("Shop");
        ForgetToAwait(browser);
    }

    public static Task FailAsync(RunningTest test)
    {
        test.AddFailureNote($"The note of attempt {test.Attempt}.");
        return Expect(test.Browser.Find("h1")).Within(TimeSpan.Zero).ToHaveTextAsync("Shop");
    }

    private static void ForgetToAwait(IBrowser browser) =>
        Expect(browser.Find("#never")).Within(TimeSpan.FromMinutes(1)).ToExistAsync();
}

/// <summary>Takes longer to stop than VSTest waits for a process to exit.</summary>
public sealed class SlowService : BrowserService
{
    public override Task CompleteAsync(RunReport run, CancellationToken cancellationToken) =>
        Task.Delay(500, cancellationToken);
}
