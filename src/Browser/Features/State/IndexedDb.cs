namespace Fluent.Browser.Features;

/// <summary>
/// Saves and loads the IndexedDB of the origin that a window shows: see Script/Standalone/indexed-db.js.
/// </summary>
internal static class IndexedDb
{
    /// <param name="leaveOut">Hears what could not be saved.</param>
    /// <returns>Null if it has no database.</returns>
    public static async Task<IReadOnlyList<Database>?> SaveAsync(
        Session session,
        IWindow window,
        Action<string> leaveOut,
        CancellationToken cancellationToken
    )
    {
        try
        {
            var json = await ScriptRunner
                .RunInWindowAsync(session, window, Function("saveDatabases"), [], cancellationToken)
                .ConfigureAwait(false);
            var saved = JsonSerializer.Deserialize<Saved>(Json.Parse(json.GetString()!), SavedState.Format)!;
            saved.LeftOut.ForEach(leaveOut);
            return saved.Databases.Count > 0 ? saved.Databases : null;
        }
        catch (Exception error)
            when (error is ScriptException or WaitTimeoutException or DocumentGoneException or JsonException)
        {
            leaveOut($"all of it. {error.Message}");
            return null;
        }
    }

    public static Task LoadAsync(
        Session session,
        IWindow window,
        IReadOnlyList<Database> databases,
        CancellationToken cancellationToken
    ) =>
        databases.Count == 0
            ? Task.CompletedTask
            : ScriptRunner.RunInWindowAsync(
                session,
                window,
                Function("loadDatabases"),
                [JsonSerializer.Serialize(databases, SavedState.Format)],
                cancellationToken
            );

    private static string Function(string name) => PageScriptSource.Function(name, "stored-values", "indexed-db");

    internal sealed record Database(string Name, long Version, IReadOnlyList<Store> Stores);

    /// <param name="KeyPath">A text or a list of texts.</param>
    internal sealed record Store(
        string Name,
        bool AutoIncrement,
        IReadOnlyList<Index> Indexes,
        IReadOnlyList<Record> Records,
        JsonElement? KeyPath = null
    );

    internal sealed record Index(string Name, JsonElement KeyPath, bool Unique, bool MultiEntry);

    /// <summary>Both are as Script/Standalone/stored-values.js writes them.</summary>
    internal sealed record Record(JsonElement Key, JsonElement Value);

    private sealed record Saved(List<Database> Databases, List<string> LeftOut);
}
