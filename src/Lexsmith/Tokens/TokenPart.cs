using Lexsmith.Tokens;

namespace Lexsmith;

/// <summary>What a named group matched in a stored token. A group that took no part in the match gives the default value, which is empty.</summary>
public readonly struct TokenPart
{
    private readonly StoredToken _token;

    // These count the characters of the token's TextSpan, which over UTF-8 are not its units.
    private readonly int _offset;
    private readonly int _count;

    internal TokenPart(StoredToken token, int offset, int count) => (_token, _offset, _count, Success) = (token, offset, count, true);

    /// <summary>Whether the group took part in the match, even with no text.</summary>
    public bool Success { get; }

    /// <summary>Where it starts in the input, counted as its token's start is.</summary>
    public long Start => _token.Start + _token.UnitsOf(_offset);

    /// <summary>Its length, counted as its token's length is.</summary>
    public int Length => _token.UnitsOf(_offset + _count) - _token.UnitsOf(_offset);

    /// <summary>Where it starts. This prints as <c>name:line:column</c>.</summary>
    public TextLocation Location => _token.LocationAt(_offset);

    /// <summary>Its text as written, as a new string.</summary>
    public string Text => TextSpan.ToString();

    /// <summary>Its text as written. From UTF-8 it is decoded on each use.</summary>
    public ReadOnlySpan<char> TextSpan => _token.TextSpan.Slice(_offset, _count);

    /// <summary>Gives its <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
