using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// Turns the plain HTTP requests of one connection into those that an HTTP proxy takes, which name the whole URL.
/// Headers and bodies pass as they are.
/// </summary>
/// <param name="authorization">A header line to add, or nothing.</param>
internal sealed partial class ProxyRequests(Destination destination, string authorization)
{
    private readonly List<byte> _head = [];
    private long _bodyLeft;

    /// <summary>Takes the next bytes, however they are split, and gives those that can be sent now.</summary>
    public ReadOnlyMemory<byte> Rewrite(ReadOnlySpan<byte> bytes)
    {
        var output = new ArrayBufferWriter<byte>();
        while (!bytes.IsEmpty)
        {
            if (_bodyLeft > 0)
            {
                var length = (int)Math.Min(_bodyLeft, bytes.Length);
                output.Write(bytes[..length]);
                _bodyLeft -= length;
                bytes = bytes[length..];
                continue;
            }

            _head.Add(bytes[0]);
            bytes = bytes[1..];
            if (_head is [.., (byte)'\n', (byte)'\r', (byte)'\n'])
            {
                var head = Encoding.Latin1.GetString([.. _head]);
                _head.Clear();
                _bodyLeft = BodyLength(head);
                output.Write(Encoding.Latin1.GetBytes(WithWholeUrl(head)));
            }
        }

        return output.WrittenMemory;
    }

    private static long BodyLength(string head)
    {
        // Over HTTP/1.1 browsers state the length of every body. After an upgrade, nothing is HTTP any more.
        if (TrafficSniffer.AsksForUpgrade(head))
        {
            return long.MaxValue;
        }

        var stated = ContentLength().Match(head);
        return stated.Success ? long.Parse(stated.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    private string WithWholeUrl(string head)
    {
        var origin = destination.Port == 80 ? $"{destination}"[..^":80".Length] : $"{destination}";
        var path = head.IndexOf(' ', StringComparison.Ordinal) + 1;
        return $"{head[..path]}http://{origin}{head[path..^2]}{authorization}\r\n";
    }

    [GeneratedRegex(@"\r\nContent-Length: *([0-9]{1,18})\r\n", RegexOptions.IgnoreCase)]
    private static partial Regex ContentLength();
}
