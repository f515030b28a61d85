namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Runs a script in every later document, frames too, before the page's own scripts, until the result is disposed.
    /// </summary>
    /// <param name="script">A function, an expression, or a function body.</param>
    /// <exception cref="ScriptException">It does not compile.</exception>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// await browser.AddInitScriptAsync("flag => window.features = [flag]", ["dark-mode"]);
    /// </code></example>
    Task<IAsyncDisposable> AddInitScriptAsync(
        string script,
        IReadOnlyList<object?>? arguments = null,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static async Task<IAsyncDisposable> AddInitScriptAsync(
        BrowserTarget browser,
        string script,
        IReadOnlyList<object?>? arguments = null,
        CancellationToken cancellationToken = default
    )
    {
        var scripts = browser.Session.Driver.Require<IInitScripts>("run init scripts");
        var json = Values.ToScriptArguments(arguments ?? [], out var elements);
        if (elements.Count > 0)
        {
            throw new ArgumentException(
                "An init script cannot take an element, since it runs before there is any.",
                nameof(arguments)
            );
        }

        var function = await ScriptRunner
            .CompileAsync(browser.Session, script, cancellationToken)
            .ConfigureAwait(false);
        return await scripts
            .AddInitScriptAsync($"({function})(...{ScriptArguments.ToSource(json)});", cancellationToken)
            .ConfigureAwait(false);
    }
}
