using System.Globalization;

namespace Fluent.Browser.Exploration;

/// <summary>The environment's say in a search, for a nightly run or the repeat of one.</summary>
internal static class Variables
{
    public const string Seed = "FLUENT_BROWSER_EXPLORATION_SEED";
    public const string Budget = "FLUENT_BROWSER_EXPLORATION_BUDGET";

    /// <param name="read">Gives a variable's value.</param>
    /// <exception cref="FormatException">One is set to something that it cannot be.</exception>
    public static ExplorationOptions Apply(ExplorationOptions options, Func<string, string?> read)
    {
        if (read(Seed)?.Trim() is { Length: > 0 } seed)
        {
            options = int.TryParse(seed, CultureInfo.InvariantCulture, out var number)
                ? options with
                {
                    Seed = number,
                }
                : throw new FormatException($"{Seed} must be a whole number of 32 bits, and is {Wording.Quote(seed)}.");
        }

        if (read(Budget)?.Trim() is { Length: > 0 } budget)
        {
            options = options with
            {
                Budget = ParseTime(budget)
                    ?? throw new FormatException(
                        $"{Budget} must be a time such as 90s, 30m or 2h, and is {Wording.Quote(budget)}."
                    ),
            };
        }

        return options;
    }

    private static TimeSpan? ParseTime(string text)
    {
        var secondsPerUnit = char.ToLowerInvariant(text[^1]) switch
        {
            's' => 1,
            'm' => 60,
            'h' => 3600,
            _ => 0,
        };
        var isNumber = double.TryParse(
            text[..^1].Trim(),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var amount
        );
        return isNumber && amount * secondsPerUnit is >= 0.001 and < int.MaxValue
            ? TimeSpan.FromSeconds(amount * secondsPerUnit)
            : null;
    }
}
