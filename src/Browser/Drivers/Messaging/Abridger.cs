using System.Buffers;

namespace Fluent.Browser.Drivers.Messaging;

/// <summary>
/// Takes in a JSON message that is too large to keep, piece by piece, and keeps it with null for each long string. So
/// the event for a huge upload still arrives, without its body.
/// </summary>
/// <param name="limit">What is kept beyond this many bytes is dropped, which leaves only the start of the JSON.</param>
internal sealed class Abridger(int limit)
{
    private readonly int _longestString = limit / 256;
    private readonly ArrayBufferWriter<byte> _kept = new();
    private readonly ArrayBufferWriter<byte> _string = new();
    private bool _isInString;
    private bool _isEscaped;

    public Message Message => new(_kept.WrittenSpan.ToArray(), IsAbridged: true);

    private bool IsStringTooLong => _string.WrittenCount > _longestString;

    public void Add(ReadOnlySpan<byte> piece)
    {
        while (!piece.IsEmpty)
        {
            piece = piece[(_isInString ? AddInsideString(piece) : AddOutsideString(piece))..];
        }
    }

    /// <returns>How many bytes it took.</returns>
    private int AddOutsideString(ReadOnlySpan<byte> piece)
    {
        var quote = piece.IndexOf((byte)'"');
        _isInString = quote >= 0;
        Keep(_isInString ? piece[..quote] : piece);
        return _isInString ? quote + 1 : piece.Length;
    }

    /// <inheritdoc cref="AddOutsideString"/>
    private int AddInsideString(ReadOnlySpan<byte> piece)
    {
        var length = 0;
        while (length < piece.Length && (_isEscaped || piece[length] != '"'))
        {
            _isEscaped = !_isEscaped && piece[length] == '\\';
            length++;
        }

        _string.Write(piece[..Math.Min(length, _longestString + 1 - _string.WrittenCount)]);
        if (length == piece.Length)
        {
            return length;
        }

        Keep(IsStringTooLong ? "null"u8 : [(byte)'"', .. _string.WrittenSpan, (byte)'"']);
        _string.ResetWrittenCount();
        _isInString = false;
        return length + 1;
    }

    private void Keep(ReadOnlySpan<byte> bytes) =>
        _kept.Write(bytes[..Math.Min(bytes.Length, limit - _kept.WrittenCount)]);
}
