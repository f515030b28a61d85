using System.Text;
using System.Text.Encodings.Web;

namespace Fluent.Browser.Testing;

/// <summary>Writes the built-in reports: whole or not at all, and never stopped halfway.</summary>
internal static class ReportFiles
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = Json.MaxDepth,
    };

    public static Task WriteAsync(RunReport run, string name, ReadOnlyMemory<byte> content) =>
        AtomicFile.WriteAsync(
            Path.Combine(run.Settings.ResultsDir, name),
            content,
            ownerOnly: false,
            CancellationToken.None
        );

    public static Task WriteAsync(RunReport run, string name, string text) =>
        WriteAsync(run, name, Encoding.UTF8.GetBytes(text));

    public static Task WriteJsonAsync(RunReport run, string name, JsonNode json) =>
        WriteAsync(run, name, json.ToJsonString(Readable));
}
