namespace Fluent.Browser.Primitives;

/// <summary>
/// Turns the keys that depend on the system into real ones. It is the browser's system that counts, which may not be
/// this one, so each driver does that as it sends them.
/// </summary>
internal static class SystemKeys
{
    private static readonly Key Control = Key.Of(KeyModifiers.Control).Single();
    private static readonly Key Meta = Key.Of(KeyModifiers.Meta).Single();
    private static readonly string[] AppleNames = ["mac", "darwin", "os x", "ios", "iphone", "ipad"];

    /// <param name="platform">A <c>platformName</c>, or a <c>navigator.platform</c>.</param>
    public static bool IsApple(string? platform) =>
        platform is not null && AppleNames.Any(name => platform.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    public static bool AreIn(IReadOnlyList<InputStep> steps) =>
        steps.Any(step =>
            step is InputStep.KeyDown { Key.DependsOnSystem: true } or InputStep.KeyUp { Key.DependsOnSystem: true }
        );

    /// <inheritdoc cref="IsApple"/>
    public static IReadOnlyList<InputStep> Resolve(IReadOnlyList<InputStep> steps, string? platform) =>
        AreIn(steps) ? [.. steps.SelectMany(step => Resolve(step, IsApple(platform)))] : steps;

    private static IEnumerable<InputStep> Resolve(InputStep step, bool isApple) =>
        step switch
        {
            InputStep.KeyDown down => KeysFor(down.Key, isApple).Select(key => down with { Key = key }),
            InputStep.KeyUp up => Enumerable.Reverse(KeysFor(up.Key, isApple)).Select(key => up with { Key = key }),
            _ => [step],
        };

    private static Key[] KeysFor(Key key, bool isApple) =>
        key switch
        {
            _ when key == Key.ControlOrMeta => [isApple ? Meta : Control],
            _ when key == Key.EndOfLine => isApple ? [Meta, Key.ArrowRight] : [Key.End],
            _ => [key],
        };
}
