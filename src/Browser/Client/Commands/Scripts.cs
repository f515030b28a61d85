namespace Fluent.Browser.Client;

/// <summary>
/// Runs a user's script with their values, turning elements into queries on the way in and back on the way out.
/// </summary>
internal static class Scripts
{
    /// <param name="target">An element becomes the first argument, and the script runs in its frame.</param>
    public static Task<object?> RunAsync(
        CommandTarget target,
        string script,
        IReadOnlyList<object?>? arguments,
        CancellationToken cancellationToken
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(script);
        var subject = target as ElementTarget;
        var (json, elements) = Serialize(
            target.Session,
            subject is null ? arguments ?? [] : [subject.Chain, .. arguments ?? []]
        );
        var call = new ScriptCall(script, json, elements, RunsBesideFirstElement: subject is not null);
        return ScriptRunner.RunAsync(
            target.Session,
            call,
            query => new ElementTarget(target.Client, query).Chain,
            cancellationToken
        );
    }

    private static (JsonNode Json, Query[] Elements) Serialize(Session session, IReadOnlyList<object?> arguments)
    {
        try
        {
            var json = Values.ToScriptArguments(arguments, out var elements);
            return (
                json,
                [
                    .. elements.Select(element =>
                        ElementTarget.Of(element, nameof(arguments)).OwnedBy(session, nameof(arguments)).Query
                    ),
                ]
            );
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new ArgumentException(
                $"The arguments cannot be passed to a script: {error.Message}",
                nameof(arguments),
                error
            );
        }
    }
}
