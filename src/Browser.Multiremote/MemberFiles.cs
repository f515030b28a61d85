namespace Fluent.Browser.Multiremote;

/// <summary>
/// Gives each member a file of its own where a group command takes one path: <c>chat.png</c> becomes
/// <c>chat.ann.png</c>.
/// </summary>
internal static class MemberFiles
{
    // Escaping keeps names apart, and keeps a name from steering the path.
    public static string For(string member, string path) =>
        Path.ChangeExtension(path, $"{Uri.EscapeDataString(member)}{Path.GetExtension(path)}");

    public static ScreenshotOptions? For(string member, ScreenshotOptions? options) =>
        options?.Path is { } path ? options with { Path = For(member, path) } : options;
}
