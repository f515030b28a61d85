using System.Text;

namespace Fluent.Browser.Tracing;

/// <summary>Masks the secrets of several sessions, in texts and in the trees of Script/dom-copy.js.</summary>
internal sealed class TraceMasker(IReadOnlyList<SecretVault> vaults)
{
    /// <summary>An element is its tag, its attributes, its state and then its children.</summary>
    public const int FirstChild = 3;

    public string Mask(string text) => vaults.Aggregate(text, (masked, vault) => vault.Mask(masked));

    public string MaskTree(string tree)
    {
        if (vaults.Count == 0)
        {
            return tree;
        }

        var root = JsonNode.Parse(tree, documentOptions: new() { MaxDepth = Json.MaxDepth })!.AsArray();
        List<Slot> texts = [];
        List<Slot> values = [];
        Collect(root, texts, values);

        // A secret may be spread over nodes, with or without the markup's white space between, or over fields.
        MaskAcross(texts, trims: false);
        MaskAcross(texts, trims: true);
        MaskAcross(values, trims: false);
        foreach (var slot in texts.Concat(values))
        {
            slot.Store(Mask(slot.Text));
        }

        return Json.ToText(root);
    }

    private void Collect(JsonArray element, List<Slot> texts, List<Slot> values)
    {
        var attributes = element[1]!.AsObject();
        foreach (var (name, value) in attributes.ToList())
        {
            attributes[name] = Mask(value!.GetValue<string>());
            if (Mask(name) != name)
            {
                attributes.Remove(name);
            }
        }

        var holder = element[2]!["value"] is null ? attributes : element[2]!.AsObject();
        if (holder["value"] is { } entered)
        {
            values.Add(new Slot(entered.GetValue<string>(), masked => holder["value"] = masked));
        }

        foreach (var index in Enumerable.Range(FirstChild, element.Count - FirstChild))
        {
            if (element[index] is JsonArray child)
            {
                Collect(child, texts, values);
            }
            else
            {
                texts.Add(new Slot(element[index]!.GetValue<string>(), masked => element[index] = masked));
            }
        }
    }

    private void MaskAcross(List<Slot> slots, bool trims)
    {
        var parts = slots.ConvertAll(slot => trims ? slot.Text.Trim() : slot.Text);
        var joined = string.Concat(parts);
        var isSecret = new bool[joined.Length];
        foreach (var (index, length) in vaults.SelectMany(vault => vault.Find(joined)))
        {
            isSecret.AsSpan(index, length).Fill(true);
        }

        var start = 0;
        foreach (var (slot, part) in slots.Zip(parts))
        {
            if (isSecret.AsSpan(start, part.Length).Contains(true))
            {
                slot.Text = Without(part, isSecret, start);
            }

            start += part.Length;
        }
    }

    /// <summary>The mask stands where a secret starts, and the rest of it goes.</summary>
    private static string Without(string part, bool[] isSecret, int start)
    {
        var masked = new StringBuilder();
        for (var at = start; at < start + part.Length; at++)
        {
            if (!isSecret[at])
            {
                masked.Append(part[at - start]);
            }
            else if (at == 0 || !isSecret[at - 1])
            {
                masked.Append(Secret.Mask);
            }
        }

        return masked.ToString();
    }

    private sealed class Slot(string text, Action<string> store)
    {
        public string Text { get; set; } = text;

        public Action<string> Store => store;
    }
}
