using Lexsmith.Reading;
using Lexsmith.Text;

namespace Lexsmith;

// The parser's raw reads. Each begins at Position, just after the last token taken, and one that takes text drops the tokens scanned ahead.
public abstract partial class TokenReader<TToken, TKind, TMode>
{
    private RawText Raw => new(_cursor);

    /// <summary>Gives a UTF-16 unit of the text after <see cref="Position"/> without taking it, or -1 past the end of the input.</summary>
    /// <param name="ahead">How many units to look past: 0 for the next one.</param>
    public int PeekChar(int ahead = 0) =>
        Raw.Peek(ahead >= 0 ? ahead : throw new ArgumentOutOfRangeException(nameof(ahead), ahead, "A reader cannot peek backwards."));

    /// <summary>Takes the next UTF-16 unit of the text, or gives -1 at the end of the input.</summary>
    public int ReadChar()
    {
        var next = Raw.Peek(0);
        Raw.Skip(next < 0 ? 0 : 1);
        return next;
    }

    /// <summary>Takes this text if it comes next, whatever tokens it would make.</summary>
    public bool TryReadText(string text, bool ignoreCase = false) => Raw.TrySkip(Argument.NotNull(text), ignoreCase);

    /// <summary>Takes this text, which must come next, whatever tokens it would make.</summary>
    /// <exception cref="LexerException">Something else comes next, and is not taken.</exception>
    public void ExpectText(string text, bool ignoreCase = false)
    {
        if (!TryReadText(text, ignoreCase))
        {
            throw Raw.Unexpected(text);
        }
    }

    /// <summary>Takes the text up to the first of some characters, which it leaves, or up to the end of the input.</summary>
    /// <param name="anyOf">The characters to stop before.</param>
    /// <returns>The text, which may be empty.</returns>
    public string ReadUntil(string anyOf) => Raw.Take(Raw.MeasureUntil(Argument.NotNull(anyOf)));

    /// <summary>Takes the text up to a character, which it leaves, or up to the end of the input.</summary>
    /// <returns>The text, which may be empty.</returns>
    public string ReadUntil(char stop) => ReadUntil(stop.ToString());

    /// <summary>Takes characters for as long as they pass a test.</summary>
    /// <returns>The text, which may be empty.</returns>
    public string ReadWhile(Func<char, bool> predicate) => Raw.Take(Raw.MeasureWhile(Argument.NotNull(predicate)));

    /// <summary>Takes the rest of the line and its line end.</summary>
    /// <param name="keepLineEnd">Whether the result includes the line end, as it was written.</param>
    /// <returns>The text, or null at the end of the input.</returns>
    public string? ReadLine(bool keepLineEnd = false) => Raw.TakeLine(keepLineEnd);

    /// <summary>Moves <see cref="Position"/> past white space, comments and other trivia, so that a raw read begins where the next token does.</summary>
    /// <returns>Whether there was any.</returns>
    public bool SkipTrivia() => _cursor.SkipTrivia();
}
