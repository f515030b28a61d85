using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Tracing;

/// <summary>Writes a trace and its viewer as one page that loads nothing, and runs no script but the viewer.</summary>
internal static class TracePage
{
    private static readonly string[] StyleSheets = ["look", "step-list", "screen", "timeline", "viewer"];
    private static readonly Lazy<string> Script = new(JoinScript);
    private static readonly Lazy<string> Head = new(FillInPage);

    /// <param name="lines">Entries as JSON that has no <c>&lt;</c>.</param>
    public static Task WriteAsync(string path, TraceHeader header, IEnumerable<string> lines) =>
        AtomicFile.WriteAsync(
            path,
            async file =>
            {
                using var page = new StreamWriter(file, bufferSize: 1 << 15, leaveOpen: true);
                var first = JsonSerializer.Serialize(header, TraceJson.Default.TraceHeader);
                await page.WriteAsync($"{Head.Value}<script type=\"application/json\" id=\"data\">[\n{first}")
                    .ConfigureAwait(false);
                foreach (var line in lines)
                {
                    await page.WriteAsync($",\n{line}").ConfigureAwait(false);
                }

                await page.WriteAsync($"\n]</script>\n<script type=\"module\">{Script.Value}</script>\n")
                    .ConfigureAwait(false);
            },
            ownerOnly: false
        );

    /// <summary>The viewer tries selectors with the page script, which Viewer/engine.js has a place for.</summary>
    private static string JoinScript() =>
        $"\n{Embedded.Modules("Viewer/", "viewer.js")}"
            .Replace("('the page script');", Embedded.ModulesBeside("PageScript/", "main.js"), StringComparison.Ordinal)
            .ReplaceLineEndings("\n");

    private static string FillInPage() =>
        Embedded
            .Text("Viewer/viewer.html")
            .Replace(
                "{script-hash}",
                Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script.Value))),
                StringComparison.Ordinal
            )
            .Replace(
                "/* style */",
                string.Concat(StyleSheets.Select(name => Embedded.Text($"Viewer/{name}.css"))),
                StringComparison.Ordinal
            );
}
