using System.Text;

namespace Fluent.Browser;

/// <summary>The page sent or received a WebSocket message.</summary>
public sealed class WebSocketFrame : IMayHoldSecrets
{
    private readonly byte[]? _binary;

    internal WebSocketFrame(string url, bool isSent, string text)
    {
        Url = url;
        IsSent = isSent;
        Text = text;
    }

    internal WebSocketFrame(string url, bool isSent, byte[] binary)
    {
        Url = url;
        IsSent = isSent;
        _binary = binary;
    }

    /// <summary>The socket's URL.</summary>
    public string Url { get; }

    /// <summary>Whether the page sent it, and did not receive it.</summary>
    public bool IsSent { get; }

    /// <summary>Its text, with secrets masked, or null for a binary message.</summary>
    public string? Text { get; }

    /// <summary>A binary message as it is, with no secret masked, or else <see cref="Text"/> in UTF-8.</summary>
    public ReadOnlyMemory<byte> Bytes => _binary ?? Encoding.UTF8.GetBytes(Text!);

    object IMayHoldSecrets.Masked(SecretVault secrets) => Masked(secrets);

    internal WebSocketFrame Masked(SecretVault secrets) =>
        _binary is null ? new(secrets.Mask(Url), IsSent, secrets.Mask(Text!)) : new(secrets.Mask(Url), IsSent, _binary);
}

/// <summary>A server has accepted one of the page's WebSockets.</summary>
public sealed class WebSocketOpened : IMayHoldSecrets
{
    internal WebSocketOpened(string url) => Url = url;

    /// <summary>The socket's URL.</summary>
    public string Url { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Url} opened";

    object IMayHoldSecrets.Masked(SecretVault secrets) => new WebSocketOpened(secrets.Mask(Url));
}

/// <summary>A WebSocket that was open has closed, or was cut.</summary>
public sealed class WebSocketClosed : IMayHoldSecrets
{
    internal WebSocketClosed(string url) => Url = url;

    /// <summary>The socket's URL.</summary>
    public string Url { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Url} closed";

    object IMayHoldSecrets.Masked(SecretVault secrets) => new WebSocketClosed(secrets.Mask(Url));
}
