namespace Lexsmith;

// The parser's raw reads. Each begins at Position, just after the last token taken, and one that takes text drops the tokens scanned ahead.
public abstract partial class TokenReader<TToken, TKind, TMode>
{
    /// <summary>Gives a UTF-16 unit of the text after <see cref="Position"/> without taking it, or -1 past the end of the input.</summary>
    /// <param name="ahead">How many units to look past: 0 for the next one.</param>
    public int PeekChar(int ahead = 0) =>
        _core.Raw.Peek(ahead);

    /// <summary>Takes the next UTF-16 unit of the text, or gives -1 at the end of the input.</summary>
    public int ReadChar() => _core.Raw is var raw ? _core.After(raw.TakeChar(), raw) : default;

    /// <summary>Takes this text if it comes next, whatever tokens it would make.</summary>
    public bool TryReadText(string text, bool ignoreCase = false) => _core.Raw is var raw && _core.After(raw.TryTake(text, ignoreCase), raw);

    /// <summary>Takes this text, which must come next, whatever tokens it would make.</summary>
    /// <exception cref="LexerException">Something else comes next, and is not taken.</exception>
    public void ExpectText(string text, bool ignoreCase = false) => _ = _core.Raw is var raw && _core.After(raw.Expect(text, ignoreCase), raw);

    /// <summary>Takes the text up to the first of some characters, which it leaves, or up to the end of the input.</summary>
    /// <param name="anyOf">The characters to stop before.</param>
    /// <returns>The text, which may be empty.</returns>
    public string ReadUntil(string anyOf) => _core.Raw is var raw ? _core.After(raw.TakeUntil(anyOf), raw) : "";

    /// <summary>Takes the text up to a character, which it leaves, or up to the end of the input.</summary>
    /// <returns>The text, which may be empty.</returns>
    public string ReadUntil(char stop) => ReadUntil(stop.ToString());

    /// <summary>Takes characters for as long as they pass a test.</summary>
    /// <returns>The text, which may be empty.</returns>
    public string ReadWhile(Func<char, bool> predicate) => _core.Raw is var raw ? _core.After(raw.TakeWhile(predicate), raw) : "";

    /// <summary>Takes the rest of the line and its line end.</summary>
    /// <param name="keepLineEnd">Whether the result includes the line end, as it was written.</param>
    /// <returns>The text, or null at the end of the input.</returns>
    public string? ReadLine(bool keepLineEnd = false) => _core.Raw is var raw ? _core.After(raw.TakeLine(keepLineEnd), raw) : null;

    /// <summary>Moves <see cref="Position"/> past white space, comments and other trivia, so that a raw read begins where the next token does.</summary>
    /// <returns>Whether there was any.</returns>
    public bool SkipTrivia() => _core.SkipTrivia();
}
