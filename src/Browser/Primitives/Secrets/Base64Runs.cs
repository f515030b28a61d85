using System.Buffers.Text;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Primitives;

/// <summary>
/// Finds the stretches of a text that could be base64, in either alphabet, and reads what they would mean.
/// </summary>
internal static partial class Base64Runs
{
    private const int CharactersInAGroup = 4;

    /// <summary>Replaces each whole run of which a reading is wanted.</summary>
    public static string Replace(string text, Func<string, bool> isWanted, string replacement) =>
        Run()
            .Replace(text, run =>
                run.Length >= CharactersInAGroup && ReadingsOf(run.Groups["digits"].Value).Any(isWanted)
                    ? replacement
                    : run.Value
            );

    /// <summary>A run may start with other text, such as a path, so its groups may start at any character.</summary>
    private static IEnumerable<string> ReadingsOf(string run)
    {
        var digits = Slash().Replace(Plus().Replace(run, "-"), "_");
        for (var start = 0; start < CharactersInAGroup && start < digits.Length - 1; start++)
        {
            // Filled up with zero bits, since a decoder refuses a last group that is not as an encoder leaves it.
            var length = digits.Length - start;
            var whole = string.Concat(digits.AsSpan(start), "AAA".AsSpan(0, -length & 3));
            yield return Encoding.UTF8.GetString(Base64Url.DecodeFromChars(whole), 0, (int)(length * 3L / 4));
        }
    }

    // Its signs may have been escaped for a URL, JSON or markup since.
    [GeneratedRegex(
        @"(?<digits>(?>(?:[A-Za-z0-9+/_-]+|%(?:25)*2[BbFf]|\\+/|\\+u002[BbFf]|&#x2[BbFf];)+))(?:=|%(?:25)*3[Dd]){0,2}"
    )]
    private static partial Regex Run();

    [GeneratedRegex(@"\+|%(?:25)*2[Bb]|\\+u002[Bb]|&#x2[Bb];")]
    private static partial Regex Plus();

    [GeneratedRegex(@"\\*/|%(?:25)*2[Ff]|\\+u002[Ff]|&#x2[Ff];")]
    private static partial Regex Slash();
}
