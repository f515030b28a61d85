namespace Fluent.Browser.Drivers.Messaging;

/// <summary>Messages over a pair of pipes, each ended by a zero byte.</summary>
internal sealed class PipeChannel(
    Stream toBrowser,
    Stream fromBrowser,
    int maxMessageLength = IMessageChannel.MaxMessageLength
) : IMessageChannel
{
    private const int UsualBufferLength = 64 * 1024;

    private byte[] _buffer = new byte[UsualBufferLength];
    private int _start;
    private int _end;

    public ValueTask WriteAsync(ReadOnlyMemory<byte> message)
    {
        // In one write, so that the browser wakes once.
        var framed = new byte[message.Length + 1];
        message.CopyTo(framed);
        return toBrowser.WriteAsync(framed);
    }

    /// <summary>
    /// It blocks. A thread of its own that waits on the pipe hears a reply sooner than the pool would, and Windows has
    /// no other way.
    /// </summary>
    public ValueTask<Message?> ReadAsync() => new(Read());

    public void Dispose()
    {
        toBrowser.Dispose();
        fromBrowser.Dispose();
    }

    private Message? Read()
    {
        Abridger? abridger = null;
        for (var searched = 0; ; )
        {
            var found = _buffer.AsSpan((_start + searched).._end).IndexOf((byte)0);
            var bytes = _buffer.AsMemory(_start, found < 0 ? _end - _start : searched + found);
            abridger ??= bytes.Length > maxMessageLength ? new(maxMessageLength) : null;
            abridger?.Add(bytes.Span);
            if (found >= 0)
            {
                _start += bytes.Length + 1;
                return abridger?.Message ?? new Message(bytes);
            }

            _start = abridger is null ? _start : _end;
            searched = _end - _start;
            MakeRoom();
            var read = fromBrowser.Read(_buffer, _end, _buffer.Length - _end);
            if (read == 0)
            {
                return null;
            }

            _end += read;
        }
    }

    /// <summary>
    /// Moves the unfinished message to the front of a buffer that grows for a large one, and shrinks after it.
    /// </summary>
    private void MakeRoom()
    {
        var pending = _end - _start;
        if (_start == 0 && pending < _buffer.Length)
        {
            return;
        }

        var length = Math.Max(UsualBufferLength, pending * 2);
        var target = length == _buffer.Length ? _buffer : new byte[length];
        _buffer.AsSpan(_start, pending).CopyTo(target);
        _buffer = target;
        _start = 0;
        _end = pending;
    }
}
