using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>
/// Declines each server's demand for a password, so that the page gets the 401 response. Firefox would ask in a dialog
/// that BiDi does not report, and wait for ever.
/// </summary>
internal sealed class BidiChallenges(JsonConnection connection)
{
    private volatile string? _intercept;

    public async Task DeclineAllAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        var added = SendAsync("network.addIntercept", new() { ["phases"] = new JsonArray("authRequired") });
        await SendAsync("session.subscribe", new() { ["events"] = new JsonArray("network.authRequired") })
            .ConfigureAwait(false);
        _intercept = (await added.ConfigureAwait(false)).Text("intercept");

        Task<JsonElement> SendAsync(string method, JsonObject parameters) =>
            connection.SendAsync(method, parameters, null, timeout, cancellationToken);
    }

    public void OnChallenge(JsonElement challenge)
    {
        // One that the user's own intercept holds too is theirs to answer.
        var isOursAlone = challenge.Find("intercepts")?.EnumerateArray().All(id => id.ValueEquals(_intercept)) == true;
        if (isOursAlone)
        {
            var answer = new JsonObject
            {
                ["request"] = challenge.GetProperty("request").Text("request"),
                ["action"] = "cancel",
            };
            connection
                .SendAsync("network.continueWithAuth", answer, null, Deadline.Grace, CancellationToken.None)
                .IgnoreFailure();
        }
    }
}
