namespace Fluent.Browser.Exploration;

/// <summary>What <see cref="Math"/> lacks for times.</summary>
internal static class Times
{
    public static TimeSpan Min(TimeSpan first, TimeSpan second) => first < second ? first : second;

    public static TimeSpan Max(TimeSpan first, TimeSpan second) => first > second ? first : second;
}
