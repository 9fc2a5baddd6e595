using Lexsmith.Tokens;

namespace Lexsmith.Dynamic;

/// <summary>A token from a <see cref="DynamicLexer"/>'s <c>Tokenize</c> or reader. It can be stored, and equals any token with the same kind, start and text.</summary>
public readonly struct DynamicToken : IEquatable<DynamicToken>, IStoredToken<DynamicToken>
{
    private DynamicToken(StoredToken token) => Inner = token;

    /// <summary>Which kind of token it is.</summary>
    public DynamicKind Kind => (DynamicKind)Inner.Kind;

    /// <summary>The name of its kind, such as <c>Word</c>.</summary>
    public string KindName => KindFacts.NameOf(Inner.Definition, Inner.Kind);

    /// <summary>Its text as written, as a new string.</summary>
    public string Text => Inner.Text;

    /// <summary>Its text as written, without allocating.</summary>
    public ReadOnlySpan<char> TextSpan => Inner.TextSpan;

    /// <summary>The number of UTF-16 units before it, or of bytes in a list over UTF-8.</summary>
    public long Start => Inner.Start;

    /// <summary>Its length, in the units of <see cref="Start"/>.</summary>
    public int Length => Inner.Length;

    /// <summary>The line that it starts on, from 1.</summary>
    public long Line => Inner.Line;

    /// <summary>The column that it starts in, from 1, in UTF-16 units.</summary>
    public long Column => Inner.Column;

    /// <summary>Where it starts. This prints as <c>name:line:column</c>.</summary>
    public TextLocation Location => Inner.Location;

    /// <summary>Whether a scan leaves it out unless it is asked to keep trivia, or its kind is in the category <c>Trivia</c>.</summary>
    public bool IsTrivia => Inner.IsTrivia || KindFacts.IsTrivia(Inner.Definition, Inner.Kind);

    /// <summary>What is wrong, if it is an <see cref="DynamicKind.Error"/>.</summary>
    public string? ErrorMessage => Inner.ErrorMessage;

    /// <summary>Its value as text: for a quote or fence what is between the delimiters, with escapes decoded. It is read on each use.</summary>
    /// <exception cref="LexerException">The value is malformed.</exception>
    public string Value => Inner.GetValue<string>();

    /// <summary>The text between its delimiters, as written.</summary>
    public ReadOnlySpan<char> ValueSpan => Inner.Value.Slice(TextSpan);

    /// <summary>Whether it needs decoding. If not, <see cref="ValueSpan"/> is its value.</summary>
    public bool ValueIsEscaped => Inner.Value.IsEscaped;

    /// <summary>Whether <see cref="Value"/> can be read. This makes no string.</summary>
    public bool ValueIsWellFormed => Inner.Value.IsWellFormed;

    /// <summary>Its value as a number.</summary>
    /// <exception cref="LexerException">It is none, or is out of range.</exception>
    public double NumberValue => Inner.GetValue<double>();

    internal StoredToken Inner { get; }

    /// <summary>Whether two tokens have the same kind, start and text.</summary>
    public static bool operator ==(DynamicToken left, DynamicToken right) => left.Equals(right);

    /// <summary>Whether two tokens differ in kind, start or text.</summary>
    public static bool operator !=(DynamicToken left, DynamicToken right) => !left.Equals(right);

    /// <summary>Writes <see cref="Value"/> without making a string, and gives its length.</summary>
    /// <exception cref="LexerException">The value is malformed.</exception>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public int CopyString(Span<char> destination) => Inner.Value.CopyTo(destination);

    /// <inheritdoc cref="CopyString(Span{char})"/>
    public int CopyString(Span<byte> utf8Destination) => Inner.Value.CopyTo(utf8Destination);

    /// <summary>Reads its value as a string, a <see cref="bool"/>, a <see cref="char"/> or a number of any of the framework's types. This takes the place of a rule's <c>as</c>.</summary>
    /// <exception cref="LexerException">It is no such value, or is out of range.</exception>
    /// <exception cref="NotSupportedException">The type is none of these.</exception>
    public T ValueAs<T>() => Inner.GetValue<T>();

    /// <summary>Does what <see cref="ValueAs"/> does, and returns false where that would throw.</summary>
    public bool TryGetValueAs<T>(out T value) => Inner.Value.TryGet(out value);

    /// <summary>Finds what a named group of its rule matched. A token without that group gives an empty part, which has no success.</summary>
    /// <exception cref="ArgumentException">No rule of the lexer has a group of this name.</exception>
    public TokenPart GetPart(string name) => DynamicLexer.Of(Inner.Definition) is { } lexer ? FoundParts.In(Inner).Get(Inner, lexer.PartNumberOf(name)) : default;

    /// <summary>Whether its kind is in a category, such as <c>Keyword</c>, or in one below it.</summary>
    /// <exception cref="ArgumentException">The lexer has no such category.</exception>
    public bool Is(string category) => DynamicLexer.Of(Inner.Definition)?.IsIn(Kind, category) == true;

    /// <summary>Makes an exception whose message is the token's location and then the reason.</summary>
    public LexerException CreateError(string reason) => Inner.CreateError(reason);

    /// <summary>Whether the other token has the same kind, start and text. Kinds of two lexers are the same if their names are.</summary>
    public bool Equals(DynamicToken other) => Start == other.Start && KindName == other.KindName && TextSpan.SequenceEqual(other.TextSpan);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is DynamicToken other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Start, Length).GetHashCode();

    /// <summary>Gives its kind, text and location, as in <c>Word 'x' at 3:7</c>.</summary>
    public override string ToString() => Inner.ToString();

    DynamicToken IStoredToken<DynamicToken>.Wrap(StoredToken token) => new(token);

    StoredToken IStoredToken<DynamicToken>.Unwrap() => Inner;
}
