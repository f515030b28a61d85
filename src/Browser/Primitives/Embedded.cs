using System.Text.RegularExpressions;

namespace Fluent.Browser.Primitives;

/// <summary>The scripts and pages that are built into this assembly.</summary>
internal static partial class Embedded
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Embedded).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>All the JavaScript modules in a folder as one script, with the entry module last.</summary>
    public static string Modules(string folder, string entry) => ModulesBeside(folder, entry) + Module(folder + entry);

    /// <summary>All the modules in a folder but its entry, which would start them.</summary>
    public static string ModulesBeside(string folder, string entry) =>
        string.Concat(
            typeof(Embedded)
                .Assembly.GetManifestResourceNames()
                .Where(name =>
                    name.StartsWith(folder, StringComparison.Ordinal)
                    && name.EndsWith(".js", StringComparison.Ordinal)
                    && name != folder + entry
                )
                .Order(StringComparer.Ordinal)
                .Select(Module)
        );

    public static string Module(string name) => AsScript(Text(name));

    /// <summary>
    /// Drops a module's imports and <c>export</c> keywords, so that modules can share one scope with no bundler.
    /// </summary>
    /// <remarks>Comments that start a line and indentation go too, since the script is sent to every page.</remarks>
    public static string AsScript(string module) => $"{ModuleSyntax().Replace(module, "")}\n";

    // Each is matched whole, from the start of a line, however many lines it takes.
    [GeneratedRegex(
        """
            ^[ \t]*(?:
                import\s[^;'"]*(?:'[^']*'|"[^"]*")\s*;\s*?$\n?
              | /\*[\s\S]*?\*/[ \t]*(?:\r?\n)?
              | //.*\n?
              | export\s+
              | \r?\n
            )?
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ModuleSyntax();
}
