using System.Collections.Immutable;

namespace Fluent.Browser.Secrets;

/// <summary>Remembers the secrets that a session was given, to mask them wherever the page hands them back.</summary>
internal sealed class SecretVault
{
    private ImmutableArray<string> _spellings = [];

    public void Add(Secret secret)
    {
        var value = secret.Reveal();
        if (value.Length == 0)
        {
            return;
        }

        var inJson = Json.Quote(value)[1..^1];
        var inUrl = Uri.EscapeDataString(value);
        string[] spellings = [value, inJson, Json.Quote(inJson)[1..^1], inUrl, inUrl.Replace("%20", "+", StringComparison.Ordinal), System.Net.WebUtility.UrlEncode(value)];

        // Longest first, so that a secret inside another leaves none of the longer one showing.
        ImmutableInterlocked.Update(ref _spellings, known => [.. known.Union(spellings).OrderByDescending(spelling => spelling.Length)]);
    }

    public string Mask(string text)
    {
        foreach (var spelling in _spellings)
        {
            text = text.Replace(spelling, Secret.Mask, StringComparison.Ordinal);
        }

        return text;
    }

    /// <summary>Masks the text in a command's result, at any depth of lists and dictionaries.</summary>
    public object? MaskValue(object? value) => _spellings.IsEmpty ? value : value switch
    {
        string text => Mask(text),
        IReadOnlyList<string> texts => texts.Select(Mask).ToArray(),
        List<object?> items => items.ConvertAll(MaskValue),
        Dictionary<string, object?> fields => fields.ToDictionary(field => field.Key, field => MaskValue(field.Value)),
        _ => value,
    };
}
