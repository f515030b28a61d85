namespace Fluent.Browser;

/// <summary>
/// The base of a page object. Get one from <see cref="IBrowser.Page{TPage}"/>, and each public virtual method that
/// returns a task runs as a command.
/// </summary>
public abstract class PageObject
{
    // How a page object gets its browser before its own constructor runs, with no parameter for every subclass to pass
    // on.
    [ThreadStatic]
    private static IBrowser? t_browser;

    private readonly IBrowser? _browser = t_browser;

    /// <summary>The session that it drives.</summary>
    /// <exception cref="InvalidOperationException">It was made with <c>new</c>.</exception>
    protected IBrowser Browser =>
        _browser
        ?? throw new InvalidOperationException(
            $"Get a {GetType().Name} from browser.Page<{GetType().Name}>(), and not with new."
        );

    internal static T Build<T>(IBrowser browser, Func<T> construct)
    {
        var outer = t_browser;
        t_browser = browser;
        try
        {
            return construct();
        }
        finally
        {
            t_browser = outer;
        }
    }
}
