using static System.FormattableString;

namespace Fluent.Browser.Testing;

internal static class Durations
{
    /// <summary>In the units that a person would use: 870 ms, 4.2 s, 2 min 20 s, 1 h 5 min.</summary>
    public static string Describe(TimeSpan time)
    {
        var seconds = (long)Math.Round(time.TotalSeconds);
        return time.TotalSeconds switch
        {
            < 0.9995 => Deadline.Describe(time),
            < 59.95 => Invariant($"{time.TotalSeconds:0.#} s"),
            < 3599.5 => Invariant($"{seconds / 60} min {seconds % 60} s"),
            _ => Invariant($"{seconds / 3600} h {seconds / 60 % 60} min"),
        };
    }
}
