namespace Fluent.Browser.Port;

/// <summary>Runs scripts in the page's own world, in each new document, before the document's own.</summary>
internal interface IInitScripts
{
    /// <returns>Disposing it keeps the script out of later documents.</returns>
    Task<IAsyncDisposable> AddInitScriptAsync(string source, CancellationToken cancellationToken);
}
