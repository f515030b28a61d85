namespace Fluent.Browser.Client;

/// <summary>Text for a field: a string or a <see cref="Secret"/>.</summary>
internal sealed class TextOrSecret
{
    private TextOrSecret(string text) => Text = text;

    public string Text { get; }

    public static implicit operator TextOrSecret(string text) => new(text);

    public static implicit operator TextOrSecret(Secret secret) => new(secret.Reveal());
}
