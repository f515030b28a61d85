using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Inspecting;

/// <summary>The inspector as one page, made of its own modules and of the trace viewer's parts.</summary>
internal static class InspectorPage
{
    private static readonly string[] SharedModules = ["Viewer/parts.js", "Viewer/step-list.js"];
    private static readonly string[] StyleSheets =
    [
        "Viewer/look.css",
        "Viewer/screen.css",
        "Viewer/step-list.css",
        "Inspector/inspector.css",
    ];

    private static readonly string Script = (
        string.Concat(SharedModules.Select(Embedded.Module)) + Embedded.Modules("Inspector/", "inspector.js")
    ).ReplaceLineEndings("\n");

    public static string Html { get; } =
        $"{Embedded.Text("Inspector/inspector.html")}<style>{string.Concat(StyleSheets.Select(Embedded.Text))}</style>"
        + $"<script type=\"module\">{Script}</script>";

    /// <summary>It runs no other script, loads nothing, and lets no other page put it in a frame.</summary>
    public static string Policy { get; } =
        "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; connect-src 'self'; "
        + "img-src data:; style-src 'unsafe-inline'; "
        + $"script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)))}'";
}
