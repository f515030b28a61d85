namespace Fluent.Browser;

/// <summary>Text for the page's eyes only. Hooks, events, logs and errors show a mask in its place.</summary>
/// <example><code>await browser.Find("#password").SetValueAsync(new Secret("correct horse"));</code></example>
public sealed class Secret
{
    internal const string Mask = "********";

    private readonly string _value;

    /// <summary>Wraps a value.</summary>
    public Secret(string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        _value = value;
    }

    /// <summary>Gives the value itself.</summary>
    public string Reveal() => _value;

    /// <summary>Gives the mask.</summary>
    public override string ToString() => Mask;
}
