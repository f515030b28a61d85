using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Tracing;

/// <summary>Writes a trace and its viewer as one page that loads nothing, and runs no script but the viewer.</summary>
internal static class TracePage
{
    private static readonly Lazy<string> Script = new(() => $"\n{Embedded.Modules("Viewer/", "viewer.js")}");

    public static Task WriteAsync(string path, TraceHeader header, IEnumerable<TraceEntry> entries) =>
        AtomicFile.WriteAsync(
            path,
            async file =>
            {
                var page = Embedded
                    .Text("Viewer/viewer.html")
                    .Replace(
                        "{script-hash}",
                        Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script.Value))),
                        StringComparison.Ordinal
                    )
                    .Replace("/* style */", Embedded.Text("Viewer/viewer.css"), StringComparison.Ordinal);
                await WriteTextAsync($"{page}<script type=\"application/json\" id=\"data\">[\n").ConfigureAwait(false);
                await JsonSerializer.SerializeAsync(file, header, TraceJson.Default.TraceHeader).ConfigureAwait(false);
                foreach (var entry in entries)
                {
                    await WriteTextAsync(",\n").ConfigureAwait(false);
                    await JsonSerializer
                        .SerializeAsync(file, entry, TraceJson.Default.TraceEntry)
                        .ConfigureAwait(false);
                }

                await WriteTextAsync($"\n]</script>\n<script type=\"module\">{Script.Value}</script>\n")
                    .ConfigureAwait(false);

                ValueTask WriteTextAsync(string text) => file.WriteAsync(Encoding.UTF8.GetBytes(text));
            },
            ownerOnly: false
        );
}
