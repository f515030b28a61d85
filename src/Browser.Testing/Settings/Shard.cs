using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Testing;

/// <summary>
/// One of several parts of a suite. A test's part follows from its full name alone, so it is the same on every machine,
/// whatever other tests there are.
/// </summary>
public sealed record Shard
{
    /// <summary>Describes part <paramref name="number"/>, counted from 1, of <paramref name="count"/>.</summary>
    public Shard(int number, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(number, count);
        Number = number;
        Count = count;
    }

    /// <summary>Which part this is, counted from 1.</summary>
    public int Number { get; }

    /// <summary>How many parts there are.</summary>
    public int Count { get; }

    /// <summary>Shows it as the settings spell it: <c>2/4</c>.</summary>
    public override string ToString() => $"{Number}/{Count}";

    internal bool Contains(string fullName) =>
        BinaryPrimitives.ReadUInt32BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(fullName))) % Count == Number - 1;
}
