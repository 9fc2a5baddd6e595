using System.Text;
using static Lexsmith.Tests.Api.DemoLexer;

namespace Lexsmith.Tests.Api;

/// <summary>A reader never waits for input while it holds a token that is certain.</summary>
public class LiveInputTests
{
    public static IEnumerable<object[]> Pipes =>
        from way in new[] { "stream", "StreamReader", "small buffer", "synchronized", "UTF-16", "one at a time" }
        from lineLength in new[] { 3, 100, 128, 1024, 4096, 5000 }
        select new object[] { way, lineLength };

    [Theory]
    [MemberData(nameof(Pipes))]
    public void Every_line_is_handed_over_before_the_next_is_written(string way, int lineLength)
    {
        var (pipe, encoding) = (new Pipe(), way == "UTF-16" ? Encoding.Unicode : Encoding.UTF8);
        using var reader = Open(way, pipe);
        foreach (var word in Words(lineLength))
        {
            pipe.Write(encoding.GetBytes(word + "\n"));
            Assert.Equal((word, "\n"), (reader.Take().Text, reader.Take().Text));
        }
    }

    [Theory]
    [MemberData(nameof(Pipes))]
    public async Task So_it_is_when_reading_asynchronously(string way, int lineLength)
    {
        var (pipe, encoding) = (new Pipe(), way == "UTF-16" ? Encoding.Unicode : Encoding.UTF8);
        using var reader = Open(way, pipe);
        foreach (var word in Words(lineLength).Take(way == "one at a time" ? 1 : 50))
        {
            pipe.Write(encoding.GetBytes(word + "\n"));
            Assert.Equal((word, "\n"), ((await reader.PeekAsync()).Text, (await reader.PeekAsync(1)).Text));
            Assert.True(reader.MoveNext() && reader.MoveNext());
        }
    }

    [Fact]
    public void Text_that_a_StreamReader_holds_from_earlier_reads_comes_first()
    {
        var pipe = new Pipe();
        pipe.Write("header\none two three\n"u8);
        var text = new StreamReader(pipe);
        Assert.Equal("header", text.ReadLine());
        using var reader = Read(TextReader.Synchronized(text));

        Assert.Equal("one|two|three|\n", Printed.Values(reader.Take(4)));
    }

    [Theory]
    [InlineData("0\u0001N\u0001F\u00010\n")]
    [InlineData("\u0002hello\u0003")]
    [InlineData("8=FIX\u00019=5\u0001")]
    [InlineData("a\u001Fb\u001Fc\u001E")]
    [InlineData("a\u0004b\u0004")]
    [InlineData("a\0b\0")]
    public void Records_with_control_separators_are_not_held_back(string record)
    {
        var feed = new TokenFeed();
        using var reader = Read(feed, ScanOptions.KeepTrivia);
        feed.Write(Encoding.UTF8.GetBytes(record));

        Assert.Equal(record, string.Concat(reader.Select(token => token.Text)));
    }

    // Enough of them to cross the ends of a StreamReader's buffer and of several of the reader's pages.
    private static IEnumerable<string> Words(int lineLength) =>
        Enumerable.Range(0, Math.Min(600, 70_000 / lineLength)).Select(line => line % 7 == 6 ? "é" + new string('z', lineLength - 3) : new string((char)('a' + (line % 7)), lineLength - 1));

    private static TokenReader Open(string way, Pipe pipe) => way switch
    {
        "stream" => Read(pipe),
        "StreamReader" => Read(new StreamReader(pipe)),
        "small buffer" => Read(new StreamReader(pipe, Encoding.UTF8, detectEncodingFromByteOrderMarks: false, bufferSize: 128)),
        "synchronized" => Read(TextReader.Synchronized(new StreamReader(pipe, bufferSize: 4096))),
        "UTF-16" => Read(new StreamReader(pipe, Encoding.Unicode)),
        _ => Read(TextReader.Synchronized(new SingleReader(new StreamReader(pipe)))),
    };

    /// <summary>Gives what has been written, and fails where a real pipe would wait.</summary>
    private sealed class Pipe : Stream
    {
        private readonly Queue<byte> _bytes = new();
        private bool _hasStalled;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count)
        {
            // A reader may put an error off until its next read, so that one must fail too.
            _hasStalled |= _bytes.Count == 0;
            Assert.False(_hasStalled, "The reader would wait here, with input in hand.");
            count = Math.Min(count, _bytes.Count);
            for (var index = 0; index < count; index++)
            {
                buffer[offset + index] = _bytes.Dequeue();
            }

            return count;
        }

        public override void Write(byte[] buffer, int offset, int count) => Array.ForEach(buffer[offset..(offset + count)], _bytes.Enqueue);

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }

    /// <summary>Inherits the block read that waits for a full buffer.</summary>
    private sealed class SingleReader(TextReader inner) : TextReader
    {
        public override int Read() => inner.Read();
    }
}
