using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Tracing;

/// <summary>
/// Turns entries into the lines of JSON that a trace's page holds. A large subtree of a document is stored once, as a
/// piece, and a number stands for it wherever it occurs.
/// </summary>
internal sealed partial class TraceData(TraceMasker masker)
{
    private const int ShortestPiece = 512;
    private const int LinesAround = 4;

    private readonly Dictionary<UInt128, int> _pieces = [];
    private readonly HashSet<CallSite> _sites = [];
    private readonly Dictionary<string, string[]> _files = [];

    public IEnumerable<string> LinesOf(IEnumerable<TraceEntry> entries) => entries.SelectMany(LinesOf);

    private static string LineOf(TraceEntry entry) => JsonSerializer.Serialize(entry, TraceJson.Default.TraceEntry);

    private static string LineOf(string kind, int id, string tree) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $$"""{"kind":"{{kind}}","id":{{id}},"tree":{{tree.Replace("<", "\\u003C", StringComparison.Ordinal)}}}"""
        );

    /// <summary>A line that never ran has told no session of its secret.</summary>
    [GeneratedRegex("""(?<=\bSecret(?:\s+\w+\s*=\s*new)?\s*\(\s*[@$]*")(?:[^"\\\n]|\\.)+""")]
    private static partial Regex SecretLiteral();

    private List<string> LinesOf(TraceEntry entry)
    {
        List<string> lines = [];
        if (entry.Kind == TraceKind.Document)
        {
            var tree = Share(Json.Parse(masker.MaskTree(entry.Content!)), lines);
            lines.Add(LineOf(nameof(TraceKind.Document), entry.Id!.Value, tree));
            return lines;
        }

        var isStyleSheet = entry.Content?.StartsWith("data:image/", StringComparison.Ordinal) == false;
        lines.Add(LineOf(isStyleSheet ? entry with { Content = masker.Mask(entry.Content!) } : entry));
        if (entry.Source is { } site && _sites.Add(site) && CodeAround(site) is { } code)
        {
            lines.Add(LineOf(code));
        }

        return lines;
    }

    /// <returns>The node as JSON, or the number of its piece.</returns>
    private string Share(JsonElement node, List<string> lines)
    {
        var isSmall = JsonMarshal.GetRawUtf8Value(node).Length < ShortestPiece;
        if (isSmall || node.ValueKind != JsonValueKind.Array)
        {
            return node.GetRawText();
        }

        var tree = $"[{string.Join(',', node.EnumerateArray().Select(part => Share(part, lines)))}]";
        var hash = BitConverter.ToUInt128(SHA256.HashData(Encoding.UTF8.GetBytes(tree)));
        if (_pieces.TryAdd(hash, _pieces.Count))
        {
            lines.Add(LineOf("Piece", _pieces[hash], tree));
        }

        return _pieces[hash].ToString(CultureInfo.InvariantCulture);
    }

    /// <returns>Null where the file is not on this machine. The id is the number of the first line.</returns>
    private TraceEntry? CodeAround(CallSite site)
    {
        var first = Math.Max(1, site.Line - LinesAround);
        var lines = LinesOfFile(site.File).Take((first - 1)..(site.Line + LinesAround));
        var code = masker.Mask(SecretLiteral().Replace(string.Join('\n', lines), Secret.Mask));
        return code.Length == 0
            ? null
            : new TraceEntry(TraceKind.Code, TraceEntry.NoLane, 0)
            {
                Id = first,
                Source = site,
                Content = TraceTexts.Shorten(code),
            };
    }

    private string[] LinesOfFile(string path)
    {
        try
        {
            return _files.TryGetValue(path, out var known) ? known : _files[path] = File.ReadAllLines(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return _files[path] = [];
        }
    }
}
