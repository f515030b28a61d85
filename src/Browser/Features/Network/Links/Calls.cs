namespace Fluent.Browser.Features;

/// <summary>WebRTC while a user is offline: cut where the driver can do that, and warned of elsewhere.</summary>
internal static class Calls
{
    private const string HasCall = "`${window[window.Symbol.for('fluent-browser.hasCall')]?.()}`";

    public static Task PrepareAsync(IDriver driver, CancellationToken cancellationToken) =>
        driver.Feature<ICallCutting>()?.PrepareToCutCallsAsync(cancellationToken)
        ?? driver
            .Feature<IInitScripts>()
            ?.AddInitScriptAsync($"{PageScriptSource.Function("trackCalls", "calls")}();", cancellationToken)
        ?? Task.CompletedTask;

    public static async Task WarnOfSurvivorsAsync(Session session, CancellationToken cancellationToken)
    {
        if (session.Driver.Feature<ICallCutting>() is not null)
        {
            return;
        }

        var answers = await EveryFrame.EvaluateAsync(session, HasCall, cancellationToken).ConfigureAwait(false);
        if (answers.Contains("true"))
        {
            session.Logger.CallsStayOpen();
        }
    }
}
