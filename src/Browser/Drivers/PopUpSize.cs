using System.Globalization;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Drivers;

/// <summary>The size that <c>window.open</c> asks for. On a desktop it comes before the session's viewport.</summary>
internal static partial class PopUpSize
{
    /// <param name="features">Such as <c>width=500,height=400</c>.</param>
    /// <returns>Null if the window is to be as the session's others.</returns>
    public static Device? Of(string features, Device? device)
    {
        var width = Read(Width().Match(features));
        var height = Read(Height().Match(features));
        return device is { IsMobile: false } && (width ?? height) is not null
            ? Device.Resized(device, width ?? device.Width, height ?? device.Height)
            : null;
    }

    private static int? Read(Match size) =>
        size.Success ? int.Parse(size.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"\b(?:inner)?width\s*=\s*([1-9][0-9]{0,3})", RegexOptions.IgnoreCase)]
    private static partial Regex Width();

    [GeneratedRegex(@"\b(?:inner)?height\s*=\s*([1-9][0-9]{0,3})", RegexOptions.IgnoreCase)]
    private static partial Regex Height();
}
