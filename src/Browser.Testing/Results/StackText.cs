using System.Text.RegularExpressions;

namespace Fluent.Browser.Testing;

/// <summary>Stack traces without the frames of this library, the runtime and the frameworks.</summary>
internal static partial class StackText
{
    /// <summary>The user's frames, each once, and then each cause that the message has not told of.</summary>
    public static string Of(Exception error) => string.Join('\n', LinesOf(error, error.Message).Distinct());

    /// <summary>For a stack that a framework has put into words.</summary>
    public static string Of(string? stack) => string.Join('\n', UsersFrames(stack).Distinct());

    /// <summary>Whether a line of a log is a frame that would be left out.</summary>
    public static bool IsNoise(string line) =>
        line.TrimStart().StartsWith("--- End of", StringComparison.Ordinal)
        || Frame().Match(line) is { Success: true } frame && !CallSite.IsUsers(frame.Groups["method"].Value);

    // The first word is "at" in the runtime's language.
    [GeneratedRegex(@"^\s+\S+ (?<method>[^\s(]+)\(")]
    private static partial Regex Frame();

    private static IEnumerable<string> UsersFrames(string? stack) =>
        (stack ?? "").ReplaceLineEndings("\n").Split('\n').Where(line => Frame().IsMatch(line) && !IsNoise(line));

    private static IEnumerable<string> LinesOf(Exception error, string told)
    {
        IReadOnlyList<Exception> causes = error switch
        {
            AggregateException all => all.InnerExceptions,
            { InnerException: { } inner } => [inner],
            _ => [],
        };

        // A cause that the message quotes is the same failure, seen from nearer by.
        var byIsTold = causes.ToLookup(cause => told.Contains(cause.Message.Split('\n')[0], StringComparison.Ordinal));
        return
        [
            .. byIsTold[true].SelectMany(cause => LinesOf(cause, told)),
            .. UsersFrames(error.StackTrace),
            .. byIsTold[false]
                .SelectMany(cause =>
                    LinesOf(cause, cause.Message).Prepend($"Caused by {cause.GetType().FullName}: {cause.Message}")
                ),
        ];
    }
}
