namespace Fluent.Browser.Engine;

/// <summary>The JavaScript that drivers put into a page, and the expressions that call it.</summary>
internal static class PageScriptSource
{
    private const string Name = "__fluentBrowser";
    private const string Global = $"globalThis.{Name}";

    // In the page's own world, a page may declare its own class of one of these names.
    public const string OwnGlobals =
        "const { Array, Boolean, CSS, Error, Map, Math, Number, Object, Set, String, Symbol } = globalThis;";

    private static readonly Lazy<string> LazyInstaller = new(() =>
        $"if (!{IsInstalled}) (() => {{\n'use strict';\n{OwnGlobals}\n{Embedded.Modules("PageScript/", "main.js")}}})();"
    );
    private static readonly Lazy<string> UserScriptRunner = new(() => Function("runUserScript", "user-script"));

    /// <summary>
    /// A statement that installs the page script in the world where it runs. Running it twice does no harm.
    /// </summary>
    public static string Installer => LazyInstaller.Value;

    /// <summary>
    /// Like <see cref="Installer"/>, for a WebDriver server. geckodriver gives each script a new global object that
    /// inherits from the window, so only what is put on the window is there for the next.
    /// </summary>
    public static string WindowInstaller =>
        $"{Installer} Object.defineProperty(window, '{Name}', {{ configurable: true, value: {Global} }});";

    /// <summary>An expression that tells whether the page script is installed.</summary>
    public static string IsInstalled => $"({Global} !== undefined)";

    /// <summary>
    /// An expression that gives a promise of the reply as JSON text, or null where the script is not installed.
    /// </summary>
    public static string Ask(string request) => $"({Global} ? {Global}.answer({request}) : null)";

    /// <summary>An expression that gives the node with an id, or null once it has left the document.</summary>
    public static string Node(string id) => $"({Global} ? {Global}.node({Json.Quote(id)}) : null)";

    /// <summary>An expression that gives a promise of a job's state, as jobs.js describes it.</summary>
    /// <param name="work">The expression to start the job with, or null to collect it.</param>
    /// <param name="absent">What it gives where the script is not installed.</param>
    public static string Job(string id, string? work, TimeSpan wait, string absent) =>
        $"({Global} ? {Global}.job({Json.Quote(id)}, {(work is null ? "null" : $"() => {work}")}, "
        + $"{(long)wait.TotalMilliseconds}) : {Json.Quote(absent)})";

    /// <summary>An expression for the page's own world that gives a promise of the outcome as JSON text.</summary>
    /// <param name="function">The source of a JavaScript function.</param>
    /// <param name="arguments">A JSON array.</param>
    public static string RunUserScript(string function, string arguments) =>
        $"{UserScriptRunner.Value}({function}, {arguments})";

    /// <summary>
    /// An expression that gives a function from the modules in Standalone/, which run in the page's own world.
    /// </summary>
    public static string Function(string name, params IEnumerable<string> modules) =>
        $"(() => {{\n"
        + $"{string.Concat(modules.Select(module => Embedded.Module($"Standalone/{module}.js")))}return "
        + $"{name};\n}})()";
}
