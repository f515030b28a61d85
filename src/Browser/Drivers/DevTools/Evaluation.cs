namespace Fluent.Browser.Drivers.DevTools;

/// <summary>The reply to <c>Runtime.evaluate</c>.</summary>
internal static class Evaluation
{
    /// <exception cref="ScriptException">The expression did not compile, or it threw.</exception>
    public static async ValueTask ThrowIfFailedAsync(JsonElement reply, Func<string, JsonObject, Task> send)
    {
        if (reply.Find("exceptionDetails") is not { } details)
        {
            return;
        }

        // The reply holds the error twice, and each keeps it and the script's source in the page until it is released.
        var held = new[] { reply.Find("result"), details.Find("exception") }
            .Select(value => value?.TextOrNull("objectId"))
            .OfType<string>();
        await Task.WhenAll(held.Select(id => send("Runtime.releaseObject", new() { ["objectId"] = id })))
            .IgnoringFailure();
        throw new ScriptException(ConsoleEvents.DescribeException(details));
    }
}
