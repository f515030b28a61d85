namespace Fluent.Browser.Drivers.Messaging;

/// <param name="IsAbridged">Whether it was over the limit, and so has been through an <see cref="Abridger"/>.</param>
internal readonly record struct Message(Memory<byte> Bytes, bool IsAbridged = false);

/// <summary>
/// A two-way stream of whole messages. One caller writes at a time, and one reads. Disposing ends both.
/// </summary>
internal interface IMessageChannel : IDisposable
{
    /// <summary>The largest message that is read whole, in bytes.</summary>
    const int MaxMessageLength = 256 * 1024 * 1024;

    /// <summary>
    /// The largest message that is sent, in bytes. Chromium drops a connection that brings it over 100 MB, and every
    /// session on it.
    /// </summary>
    const int MaxOutgoingLength = 96_000_000;

    /// <exception cref="ProtocolException">The message is too large to send.</exception>
    static void CheckOutgoing(string command, int length)
    {
        if (length > MaxOutgoingLength)
        {
            throw new ProtocolException(
                "invalid argument",
                $"{command} was not sent: it has {length} bytes, and the limit is {MaxOutgoingLength}."
            );
        }
    }

    ValueTask WriteAsync(ReadOnlyMemory<byte> message);

    /// <summary>
    /// The next message, valid until the next call, or null when the other side has closed. It may block.
    /// </summary>
    ValueTask<Message?> ReadAsync();
}
