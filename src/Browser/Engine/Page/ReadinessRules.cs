namespace Fluent.Browser.Engine;

/// <summary>
/// The conditions that a session's user has set for acting on an element. They run in the page's own world.
/// </summary>
internal sealed class ReadinessRules
{
    private readonly Registrations<(string Name, string Function)> _rules = new();

    public bool IsEmpty => _rules.Entries.IsEmpty;

    public IDisposable Add(string name, string function)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(function);
        return _rules.Add((name, function.TrimEnd().TrimEnd(';')));
    }

    /// <summary>Asks each rule about a node, and gives the obstacle of the first that says no.</summary>
    /// <exception cref="ScriptException">A rule does not compile.</exception>
    public async Task<Obstacle?> CheckAsync(IFrame frame, string node, CancellationToken cancellationToken)
    {
        var arguments = Json.ToText(new JsonArray(new JsonObject { ["$element"] = node }));
        foreach (var entry in _rules.Entries)
        {
            var (name, function) = entry.Value;
            var refusal = $"is not ready by the rule {Json.Quote(name)}";
            JsonElement outcome;
            try
            {
                var script = PageScriptSource.RunUserScript(
                    $"async element => !!(await (\n{function}\n)(element))",
                    arguments
                );
                outcome = Json.Parse(await frame.EvaluateAsync(script, cancellationToken).ConfigureAwait(false));
            }
            catch (DocumentGoneException)
            {
                return new Obstacle(refusal);
            }
            catch (ScriptException error)
            {
                throw new ScriptException(
                    $"The readiness rule {Json.Quote(name)} is not a JavaScript function: {error.Message}",
                    error
                );
            }

            // A rule may well throw while the application that it asks is still loading.
            if (!outcome.IsTrue("value"))
            {
                return new Obstacle(
                    outcome.TextOrNull("error") is { } thrown ? $"{refusal}, which threw {thrown}" : refusal
                );
            }
        }

        return null;
    }
}
