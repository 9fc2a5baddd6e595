using System.Text;
using Lexsmith.Reading.Sources;

namespace Lexsmith;

/// <summary>
/// Input that the caller pushes, piece by piece, to a reader made with the lexer's <c>Read(feed)</c>. That reader never waits:
/// its <c>MoveNext</c> gives false until more has been written, and at the end, after <see cref="Complete"/>.
/// </summary>
/// <remarks>What is written is copied, so the caller can reuse its buffers at once. A feed and its reader are for one thread at a time.</remarks>
public sealed class TokenFeed
{
    private readonly FeedSource _source;
    private bool? _takesBytes;
    private bool _hasReader;

    /// <summary>Makes an empty feed.</summary>
    /// <param name="encoding">The encoding of bytes that have no byte order mark. By default UTF-8.</param>
    public TokenFeed(Encoding? encoding = null) => _source = new FeedSource(encoding);

    /// <summary>Adds bytes. They may end inside a character.</summary>
    /// <exception cref="InvalidOperationException">The feed is complete, or has been given characters.</exception>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        CheckWritable(isBytes: true);
        _source.Bytes.Add(bytes);
    }

    /// <summary>Adds characters.</summary>
    /// <exception cref="InvalidOperationException">The feed is complete, or has been given bytes.</exception>
    public void Write(ReadOnlySpan<char> text)
    {
        CheckWritable(isBytes: false);
        _source.Characters.Add(text);
    }

    /// <summary>Adds characters.</summary>
    /// <exception cref="InvalidOperationException">The feed is complete, or has been given bytes.</exception>
    public void Write(string text) => Write((text ?? throw new ArgumentNullException(nameof(text))).AsSpan());

    /// <summary>Marks the end of the input, which lets the reader give its last tokens.</summary>
    public void Complete() => _source.IsComplete = true;

    internal TextSource Attach()
    {
        if (_hasReader)
        {
            throw new InvalidOperationException("This feed already has a reader. Make a feed for each.");
        }

        _hasReader = true;
        return _source;
    }

    private void CheckWritable(bool isBytes)
    {
        if (_source.IsClosed)
        {
            throw new ObjectDisposedException(nameof(TokenFeed), "The feed's reader has been disposed.");
        }

        if (_source.IsComplete)
        {
            throw new InvalidOperationException("Nothing can be written to a feed after Complete.");
        }

        if ((_takesBytes ??= isBytes) != isBytes)
        {
            throw new InvalidOperationException("A feed takes either bytes or characters, not both.");
        }
    }
}
