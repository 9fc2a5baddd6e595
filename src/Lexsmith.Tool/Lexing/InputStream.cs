using System.Text;

namespace Lexsmith.Tool.Lexing;

/// <summary>An input that refuses binary data, and lets its reader act before each read, which may wait.</summary>
/// <param name="source">The file or standard input.</param>
/// <param name="name">Its name in messages.</param>
/// <param name="encoding">The encoding that the user gave, which also vouches for the input being text.</param>
/// <param name="beforeRead">Gets the number of bytes read so far.</param>
internal sealed class InputStream(Stream source, string name, Encoding? encoding, Action<long> beforeRead) : Stream
{
    private long _position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => _position; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        beforeRead(_position);
        var read = Files.Use(name, () => source.Read(buffer, offset, count));
        if (_position == 0 && encoding is null && IsBinary(buffer.AsSpan(offset, read)))
        {
            throw new UsageException($"{name}: is a binary file, or UTF-16 without a byte order mark. To lex it, pass --encoding latin1 or utf-16");
        }

        _position += read;
        return read;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    // After the byte order mark of UTF-16 or UTF-32, NUL bytes are usual.
    private static bool IsBinary(ReadOnlySpan<byte> start) =>
        start.Contains((byte)0) && start is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..]);
}
