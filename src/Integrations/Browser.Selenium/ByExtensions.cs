using OpenQA.Selenium;

namespace Fluent.Browser.Selenium;

/// <summary>Keeps the locators that a Selenium suite already has.</summary>
public static class ByExtensions
{
    /// <summary>The selector that looks for the same elements.</summary>
    /// <exception cref="ArgumentException">
    /// The locator runs code of its own, as <c>ByChained</c> and <c>RelativeBy</c> do.
    /// </exception>
    /// <example><code>await browser.Find(By.Id("pay").ToSelector()).ClickAsync();</code></example>
    public static Selector ToSelector(this By by)
    {
        ArgumentNullException.ThrowIfNull(by);

        // Selenium itself turns an id, a name and a class into CSS.
        return Selector.FromString(
            by.Mechanism switch
            {
                "css selector" or "tag name" => by.Criteria,
                "link text" => $"={by.Criteria}",
                "partial link text" => $"*={by.Criteria}",

                // In brackets, one such as descendant::a is not taken for CSS.
                "xpath" => by.Criteria is ['/' or '(', ..] or ['.', '/', ..] ? by.Criteria : $"({by.Criteria})",
                _ => throw new ArgumentException(
                    $"{by} has no selector of its own. Write it as a chain of Find calls.",
                    nameof(by)
                ),
            }
        );
    }
}
