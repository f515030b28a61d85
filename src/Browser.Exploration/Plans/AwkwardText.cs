namespace Fluent.Browser.Exploration;

/// <summary>Texts that applications mishandle. None could be taken for a token, and none has a line break.</summary>
internal static class AwkwardText
{
    private static readonly string[] Texts =
    [
        "😀",
        "👩\u200d👩\u200d👧",
        "🇳🇿",
        "👍🏽",
        "e\u0301",
        "Z\u0324\u0354\u0367a\u0308\u0316",
        "שלום",
        "مرحبا 123",
        "नमस्ते",
        "𝒳𝒴",
        "İıß",
        "<b>bold</b>",
        "<img src=x>",
        "</script>",
        "&amp; &lt;",
        "\"double\" 'single' `back`",
        "\\n \\",
        "${x} {{y}} %s",
        "a\u00a0b  c",
        "null",
    ];

    public static string Draw(Random random) => Texts[random.Next(Texts.Length)];
}
