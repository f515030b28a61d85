using System.IO.Pipelines;
using System.Text;
using CsCheck;
using Fluent.Browser.Drivers.Messaging;

namespace UnitTests;

public sealed class MessagingTests
{
    [Fact]
    public void Messages_come_out_whole_however_the_pipe_cuts_them() =>
        Gen.Select(Gen.Int[0, 150_000].Array[0, 6], Gen.Int[500, 90_000])
            .Holds(
                sample =>
                {
                    var (lengths, chunk) = sample;
                    var messages = lengths.Select((length, index) => new string((char)('a' + index), length)).ToList();
                    using var channel = new PipeChannel(
                        Stream.Null,
                        new ChunkedStream(
                            Encoding.ASCII.GetBytes(string.Concat(messages.Select(message => message + '\0'))),
                            chunk
                        )
                    );

                    ReadAllAsync(channel).GetAwaiter().GetResult().Should().Equal(messages);
                },
                count: 60
            );

    [Fact]
    public void A_message_past_the_limit_keeps_all_but_its_long_strings() =>
        Gen.Select(Gen.String[Gen.Char["a\"\\é"], 3000, 9000], Gen.Int[1, 5000])
            .Holds(
                sample =>
                {
                    var (body, chunk) = sample;
                    var large = $$"""{"a":"\"\\","body":{{Json.Quote(body)}},"b":["",2]}""";
                    using var channel = new PipeChannel(
                        Stream.Null,
                        new ChunkedStream(Encoding.UTF8.GetBytes($"{large}\0{{}}\0"), chunk),
                        maxMessageLength: 2560
                    );

                    ReadAllAsync(channel)
                        .GetAwaiter()
                        .GetResult()
                        .Should()
                        .Equal("""{"a":"\"\\","body":null,"b":["",2]}""", "{}");
                },
                count: 60
            );

    [Fact]
    public async Task What_cannot_be_read_fails_its_own_request_alone()
    {
        var fromBrowser = new Pipe();
        using var connection = new JsonConnection(
            new PipeChannel(Stream.Null, fromBrowser.Reader.AsStream(), maxMessageLength: 2560)
        );
        connection.Start((_, _, _) => throw new KeyNotFoundException());
        Task<System.Text.Json.JsonElement> Send() =>
            connection.SendAsync("a.b", null, null, Timeout.InfiniteTimeSpan, CancellationToken.None);
        var (large, deep, plain) = (Send(), Send(), Send());
        string[] messages =
        [
            """{"method":"a.happened"}""",
            "no JSON",
            $$"""{"result":"{{new string('x', 3000)}}","id":1}""",
            $$"""{"id":2,"result":{{new string('[', 600)}}{{new string(']', 600)}}}""",
            """{"id":3,"result":7}""",
        ];

        await fromBrowser.Writer.WriteAsync(Encoding.UTF8.GetBytes(string.Join('\0', messages) + '\0'));

        (await Assert.ThrowsAsync<ProtocolException>(() => large)).Message.Should().ContainAll("a.b", "the limit");
        (await Assert.ThrowsAsync<ProtocolException>(() => deep)).Message.Should().Contain("cannot be read");
        (await plain).GetInt32().Should().Be(7);
        await fromBrowser.Writer.CompleteAsync();
    }

    [Fact]
    public async Task A_closed_connection_fails_pending_and_later_requests()
    {
        var fromBrowser = new Pipe();
        using var connection = new JsonConnection(new PipeChannel(Stream.Null, fromBrowser.Reader.AsStream()));
        connection.Start((_, _, _) => { });
        Task Send() => connection.SendAsync("a.b", null, null, Timeout.InfiniteTimeSpan, CancellationToken.None);
        var (refused, pending) = (Send(), Send());

        await fromBrowser.Writer.WriteAsync(
            Encoding.UTF8.GetBytes("""{"id":1,"error":{"code":-32601,"message":"no such"}}""" + '\0')
        );
        await fromBrowser.Writer.CompleteAsync();

        (await Assert.ThrowsAsync<ProtocolException>(() => refused)).Error.Should().Be("unknown command");
        await Assert.ThrowsAsync<SessionClosedException>(() => pending);
        await Assert.ThrowsAsync<SessionClosedException>(Send);
    }

    [Theory]
    [InlineData(@"\ud83d\ude00", "😀")]
    [InlineData(@"a\ud83d", "a\uFFFD")]
    [InlineData(@"\ude00\ud83d\ud83d\ude00", "\uFFFD\uFFFD😀")]
    [InlineData(@"\\ud83d", @"\ud83d")]
    public void Half_a_surrogate_pair_is_read_as_the_replacement_character(string escaped, string expected) =>
        Json.Parse($"\"{escaped}\"").GetString().Should().Be(expected);

    private static async Task<List<string>> ReadAllAsync(PipeChannel channel)
    {
        var messages = new List<string>();
        while (await channel.ReadAsync() is { } message)
        {
            messages.Add(Encoding.ASCII.GetString(message.Bytes.Span));
        }

        return messages;
    }

    private sealed class ChunkedStream(byte[] content, int chunk) : MemoryStream(content)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(chunk, count));
    }
}
