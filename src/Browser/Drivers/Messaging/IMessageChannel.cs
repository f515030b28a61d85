namespace Fluent.Browser.Drivers.Messaging;

/// <summary>A two-way stream of whole messages. One caller writes at a time, and one reads. Disposing ends both.</summary>
internal interface IMessageChannel : IDisposable
{
    /// <summary>The largest message that is read, in bytes.</summary>
    const int MaxMessageLength = 256 * 1024 * 1024;

    ValueTask WriteAsync(ReadOnlyMemory<byte> message);

    /// <summary>The next message, valid until the next call, or null when the other side has closed.</summary>
    ValueTask<Memory<byte>?> ReadAsync();
}
