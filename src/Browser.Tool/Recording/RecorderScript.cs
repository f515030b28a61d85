namespace Fluent.Browser.Tool;

/// <summary>
/// The script that reports what a person does. It runs in the page's own world, where the channel is.
/// </summary>
internal static class RecorderScript
{
    private static readonly Lazy<string> OwnModules = new(() =>
        string.Concat(typeof(RecorderScript).Assembly.GetManifestResourceNames().Order().Select(Module))
    );

    /// <remarks>
    /// It borrows the page script's modules, since a chain must be found before the page has reacted.
    /// </remarks>
    public static string For(string channel, string testIdAttribute, string? userAmongOthers)
    {
        var settings = new JsonObject
        {
            ["channel"] = channel,
            ["testIdAttribute"] = testIdAttribute,
            ["userAmongOthers"] = userAmongOthers,
            ["largestFile"] = RecordedFiles.Largest,
        };
        return $$"""
            (() => {
            'use strict';
            {{PageScriptSource.OwnGlobals}}
            {{Embedded.ModulesBeside("PageScript/", "main.js")}}
            {
            {{OwnModules.Value}}
            startRecording({{Json.ToText(settings)}});
            }
            })();
            """;
    }

    private static string Module(string name)
    {
        using var reader = new StreamReader(typeof(RecorderScript).Assembly.GetManifestResourceStream(name)!);
        return Embedded.AsScript(reader.ReadToEnd());
    }
}
