using System.Globalization;

namespace Fluent.Browser.Expect;

/// <summary>What a number must be. A number converts to an exact match.</summary>
public sealed class NumberMatch
{
    private readonly double _least;
    private readonly double _most;

    private NumberMatch(double least, double most) =>
        (_least, _most) =
            least <= most
                ? (least, most)
                : throw new ArgumentOutOfRangeException(nameof(least), "No number is within these bounds.");

    /// <summary>Matches this number alone.</summary>
    public static implicit operator NumberMatch(double number) => new(number, number);

    /// <summary>Matches this number and any above it.</summary>
    public static NumberMatch AtLeast(double least) => new(least, double.PositiveInfinity);

    /// <summary>Matches this number and any below it.</summary>
    public static NumberMatch AtMost(double most) => new(double.NegativeInfinity, most);

    /// <summary>Matches these two numbers and any between them.</summary>
    public static NumberMatch Between(double least, double most) => new(least, most);

    /// <summary>Describes the match, as failures show it.</summary>
    public override string ToString() =>
        _least == _most ? Show(_least)
        : double.IsInfinity(_most) ? $"at least {Show(_least)}"
        : double.IsInfinity(_least) ? $"at most {Show(_most)}"
        : $"between {Show(_least)} and {Show(_most)}";

    internal static string Show(double number) => number.ToString(CultureInfo.InvariantCulture);

    internal bool IsMatch(double number) => number >= _least && number <= _most;

    internal Sample Judge(double number) => new(IsMatch(number), Show(number));
}
