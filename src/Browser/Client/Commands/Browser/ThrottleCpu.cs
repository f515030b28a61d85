namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Makes the pages' scripts and layout this many times slower. 1 is full speed.</summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>await browser.ThrottleCpuAsync(4);</code></example>
    Task ThrottleCpuAsync(double slowdown, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static Task ThrottleCpuAsync(BrowserTarget browser, double slowdown, CancellationToken cancellationToken) =>
        slowdown >= 1 && double.IsFinite(slowdown)
            ? browser
                .Session.Driver.Require<ICpuThrottling>("throttle the CPU", "DevTools")
                .ThrottleCpuAsync(slowdown, cancellationToken)
            : throw new ArgumentOutOfRangeException(nameof(slowdown), slowdown, "A slowdown is 1 or more.");
}
