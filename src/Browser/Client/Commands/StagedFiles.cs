namespace Fluent.Browser.Client;

/// <summary>
/// Files in a hidden input beside an element, for a script to hand on: see Script/Standalone/files.js.
/// </summary>
internal sealed class StagedFiles : IAsyncDisposable
{
    private readonly ElementTarget _stage;

    private StagedFiles(ElementTarget stage) => _stage = stage;

    /// <param name="element">In whose frame they are needed.</param>
    public static async Task<StagedFiles> BesideAsync(
        ElementTarget element,
        IEnumerable<string> paths,
        CancellationToken cancellationToken
    )
    {
        var files = await LocalFiles.ForBrowserAsync(element.Session, paths, cancellationToken).ConfigureAwait(false);
        var stage = await Scripts
            .RunAsync(element, Function("addStage"), null, cancellationToken)
            .ConfigureAwait(false);
        var staged = new StagedFiles(ElementTarget.Of((IElement)stage!));
        try
        {
            await staged._stage.ActAsync(new ElementAction.Upload(files), cancellationToken).ConfigureAwait(false);
            return staged;
        }
        catch
        {
            await staged.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Calls a function of files.js with the stage.</summary>
    /// <param name="subject">Whom to blame, if it gives a reason for a refusal.</param>
    public Task CallAsync(
        string function,
        ElementTarget subject,
        object?[] arguments,
        CancellationToken cancellationToken
    ) => RunAsync(Function(function), $"{subject}", arguments, cancellationToken);

    /// <inheritdoc cref="CallAsync"/>
    public async Task RunAsync(string script, string subject, object?[] arguments, CancellationToken cancellationToken)
    {
        if (
            await Scripts.RunAsync(_stage, script, arguments, cancellationToken).ConfigureAwait(false) is string
            {
                Length: > 0
            } refusal
        )
        {
            throw new ElementNotActionableException($"{subject} {refusal}.");
        }
    }

    /// <summary>Whether the stage's page is still there.</summary>
    public Task<bool> ExistsAsync(CancellationToken cancellationToken) =>
        _stage.IsAsync(Reading.Existing, cancellationToken);

    public async ValueTask DisposeAsync()
    {
        var impatient = new ElementTarget(_stage.Client, _stage.Query with { Timeout = TimeSpan.Zero });
        await Undo.BrieflyAsync(
                Scripts.RunAsync(impatient, Function("removeStage"), null, _stage.Session.Lifetime.Closed)
            )
            .ConfigureAwait(false);
    }

    private static string Function(string name) => PageScriptSource.Function(name, "files");
}
