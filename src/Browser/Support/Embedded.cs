using System.Text;

namespace Fluent.Browser.Support;

/// <summary>The scripts and pages that are built into this assembly.</summary>
internal static class Embedded
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Embedded).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>All the JavaScript modules in a folder as one script, with the entry module last.</summary>
    public static string Modules(string folder, string entry) => string.Concat(typeof(Embedded).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(folder, StringComparison.Ordinal) && name.EndsWith(".js", StringComparison.Ordinal) && name != folder + entry)
        .Order(StringComparer.Ordinal)
        .Append(folder + entry)
        .Select(Module));

    /// <summary>Drops imports, exports and comments, so that modules can share one scope with no bundler. Each must be on lines of its own.</summary>
    public static string Module(string name)
    {
        var source = new StringBuilder();
        foreach (var text in Text(name).AsSpan().EnumerateLines())
        {
            var line = text.Trim();
            if (!line.IsEmpty && !line.StartsWith("import ") && !line.StartsWith("//") && !line.StartsWith("/**") && !line.StartsWith('*'))
            {
                source.Append(line.StartsWith("export ") ? line["export ".Length..] : line).Append('\n');
            }
        }

        return source.ToString();
    }
}
