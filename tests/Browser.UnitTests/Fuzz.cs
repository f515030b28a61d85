#pragma warning disable IDE0005 // Some of the projects that link this file have these already.
using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;

namespace UnitTests;

/// <summary>Makes bad input for parsers, and judges what they do with it.</summary>
internal static class Fuzz
{
    private static readonly string[] Awkward =
    [
        "",
        " ",
        "\t",
        "\n",
        "\r",
        "\0",
        "\\",
        "\"",
        "'",
        "\ud83d",
        "\ude00",
        "😀",
        "é",
        "İ",
        "\u2028",
        "\uFEFF",
        "a",
        "1",
    ];

    private static readonly string[] AwkwardJson =
    [
        .. "null true 0 -1 1.5 2147483647 1e99 1e999 [] [null] [[]] {} {\"a\":null}".Split(' '),
        .. "| |.|..|a/b|{0}|\\u0000|\\ud800|\\r\\n|</script>|0001-01-01T00:00:00Z|9999-12-31T23:59:59Z"
            .Split('|')
            .Append(new string('a', 300))
            .Select(text => $"\"{text}\""),
    ];

    /// <summary>Gives a good file again and again, with one of its values or keys made awkward, or left out.</summary>
    public static IEnumerable<string> Mangled(string json)
    {
        const string Hole = "the hole";
        var root = JsonNode.Parse(json, null, new() { CommentHandling = JsonCommentHandling.Skip })!;
        var seen = new HashSet<string>();
        foreach (var (parent, index, _) in PlacesIn(root, "").ToList().Where(place => seen.Add(place.Shape)))
        {
            var value = parent[index];
            parent[index] = Hole;
            var holed = root.ToJsonString();
            foreach (var awkward in AwkwardJson)
            {
                yield return holed.Replace($"\"{Hole}\"", awkward, StringComparison.Ordinal);
            }

            parent[index] = value;
            if (parent is JsonObject fields)
            {
                var key = fields.GetAt(index).Key;
                fields.RemoveAt(index);
                yield return root.ToJsonString();
                fields.Insert(index, Hole, value);
                yield return root.ToJsonString().Replace(Hole, "\\ud800", StringComparison.Ordinal);
                fields.SetAt(index, key, value);
            }
        }
    }

    /// <summary>Gives good bytes with a few of them changed, and perhaps cut short.</summary>
    public static Gen<byte[]> Mangled(byte[] good) =>
        Gen.Select(Gen.Select(Gen.Int[0, good.Length - 1], Gen.Byte).Array[0, 3], Gen.Int[0, 4 * good.Length])
            .Select(damage =>
            {
                var bytes = good.ToArray();
                Array.ForEach(damage.Item1, change => bytes[change.Item1] = change.Item2);
                return bytes[..Math.Min(damage.Item2, bytes.Length)];
            });

    public static Gen<string> Texts(params string[] tokens) =>
        Gen.Int[0, (2 * tokens.Length) + Awkward.Length - 1]
            .Array[0, 10]
            .Select(picks =>
                string.Concat(
                    picks.Select(pick =>
                        pick < 2 * tokens.Length ? tokens[pick / 2] : Awkward[pick - (2 * tokens.Length)]
                    )
                )
            );

    public static void AnswersOrRefuses<TRefusal>(string input, Action parse)
    {
        var error = Record.Exception(parse);
        (
            error is null
            || (
                error is TRefusal and not ArgumentOutOfRangeException
                && error.TargetSite?.DeclaringType?.Namespace?.StartsWith("System.Text", StringComparison.Ordinal)
                    != true
            )
        )
            .Should()
            .BeTrue(
                "{0} must be read or refused, and gave {1}",
                string.Concat(input.Select(unit => unit is >= ' ' and < '\x7f' ? $"{unit}" : $"\\u{(int)unit:x4}")),
                error
            );
    }

    /// <summary>Places of one shape are read by the same code, such as the names of all the items in a list.</summary>
    private static IEnumerable<(JsonNode Parent, int Index, string Shape)> PlacesIn(JsonNode? node, string shape)
    {
        var children = node switch
        {
            JsonObject fields => fields.Select(field => ($"{shape}{fields["type"]}.{field.Key}", field.Value)),
            JsonArray items => items.Select(item => ($"{shape}[]", item)),
            _ => [],
        };
        return children.SelectMany(
            (child, index) => PlacesIn(child.Item2, child.Item1).Prepend((node!, index, child.Item1))
        );
    }
}
