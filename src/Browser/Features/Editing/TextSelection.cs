namespace Fluent.Browser;

/// <summary>What is selected in a field or an editor. A caret is a selection that ends where it starts.</summary>
public sealed class TextSelection : IMayHoldSecrets
{
    internal TextSelection(int start, int end, string text)
    {
        Start = start;
        End = end;
        Text = text;
    }

    /// <summary>The offset of its first character.</summary>
    public int Start { get; }

    /// <summary>The offset behind its last character.</summary>
    public int End { get; }

    /// <summary>Its text, with <c>\n</c> for a paragraph break.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Start}..{End} {Json.Quote(Text)}";

    object IMayHoldSecrets.Masked(SecretVault secrets) => new TextSelection(Start, End, secrets.Mask(Text));
}
