namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Runs a script in the current frame, in the page's own world.</summary>
    /// <param name="script">
    /// A function, an expression, or a body with <c>return</c> and <c>arguments</c>. A promise is awaited.
    /// </param>
    /// <param name="arguments">
    /// Elements, and anything that can be JSON, with names in camelCase. An integer that a JavaScript number cannot
    /// hold arrives as a BigInt.
    /// </param>
    /// <exception cref="ScriptException">The script does not compile, or threw.</exception>
    /// <example><code>await browser.ExecuteAsync("name => localStorage.user = name", ["ann"]);</code></example>
    Task ExecuteAsync(
        string script,
        IReadOnlyList<object?>? arguments = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Runs a script and gives its result as a <typeparamref name="T"/>. Objects are read as JSON, with names in any
    /// letter case.
    /// </summary>
    /// <inheritdoc cref="ExecuteAsync" path="/*[self::param or self::exception]"/>
    /// <example><code>var sum = await browser.ExecuteAsync&lt;int>("(a, b) => a + b", [1, 2]);</code></example>
    Task<T> ExecuteAsync<T>(
        string script,
        IReadOnlyList<object?>? arguments = null,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    public static Task<object?> ExecuteAsync(
        BrowserTarget browser,
        string script,
        IReadOnlyList<object?>? arguments = null,
        CancellationToken cancellationToken = default
    ) => Scripts.RunAsync(browser, script, arguments, cancellationToken);
}
