namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>Runs a script in the element's frame, with the element as its first argument.</summary>
    /// <param name="script">
    /// A function, an expression, or a body with <c>return</c> and <c>arguments</c>. A promise is awaited.
    /// </param>
    /// <param name="arguments">Elements, and anything that can be JSON, with names in camelCase.</param>
    /// <exception cref="ScriptException">The script does not compile, or threw.</exception>
    /// <example><code>
    /// await browser.Find("video").ExecuteAsync("(video, time) => video.currentTime = time", [30]);
    /// </code></example>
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
    /// <example><code>
    /// var rows = await browser.Find("table").ExecuteAsync&lt;int>("table => table.rows.length");
    /// </code></example>
    Task<T> ExecuteAsync<T>(
        string script,
        IReadOnlyList<object?>? arguments = null,
        CancellationToken cancellationToken = default
    );
}

internal static partial class ElementCommands
{
    public static Task<object?> ExecuteAsync(
        ElementTarget element,
        string script,
        IReadOnlyList<object?>? arguments = null,
        CancellationToken cancellationToken = default
    ) => Scripts.RunAsync(element, script, arguments, cancellationToken);
}
