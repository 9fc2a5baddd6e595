using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;
using Lexsmith.Values;

namespace Lexsmith.Tokens;

/// <summary>A token from a list or a reader, which stays valid for ever. The default one is an empty <c>EndOfInput</c>. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StoredToken : IEquatable<StoredToken>
{
    private static readonly Outcome NoOutcome = new(OutcomeTable.EndOfInput, KindInfo.EndOfInput);

    private readonly TextPage? _page;
    private readonly int _start;
    private readonly ushort _code;
    private readonly ushort _kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal StoredToken(TextPage page, int start, int length, ushort code, ushort kind) =>
        (_page, _start, Length, _code, _kind) = (page, start, length, code, kind);

    /// <summary>The number of its kind.</summary>
    public int Kind => _kind;

    /// <summary>The number of units before it: bytes in a list over UTF-8, and otherwise UTF-16 units.</summary>
    public long Start => (_page?.Offset ?? 0) + _start;

    /// <summary>Its length in those units.</summary>
    public int Length { get; }

    /// <summary>Its text as written, as a new string.</summary>
    public string Text => TextSpan.ToString();

    /// <summary>Its text as written. From UTF-8 it is decoded on each use.</summary>
    public ReadOnlySpan<char> TextSpan => _page is null ? default : _page.Decode(_start, Length);

    /// <summary>The line that it starts on, from 1.</summary>
    public long Line
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _page is null ? 1 : _page.PointAt(_start).Line;
    }

    /// <summary>The column that it starts in, from 1, in UTF-16 units.</summary>
    public long Column
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _page is null ? 1 : _page.PointAt(_start).Column;
    }

    /// <summary>Where it starts.</summary>
    public TextLocation Location => Locate(0);

    /// <summary>Whether it is left out unless trivia is asked for.</summary>
    public bool IsTrivia => Outcome.IsTrivia;

    /// <summary>What is wrong, if it is an <c>Error</c>.</summary>
    public string? ErrorMessage => Kind == KindInfo.Error ? Outcome.MessageFor(Length == 0 ? -1 : _page!.Text[_start]) : null;

    /// <summary>Reads its value.</summary>
    public TokenValue Value => new(this);

    /// <summary>Null for the default token.</summary>
    internal LexerDefinition? Definition => _page?.Definition;

    internal Outcome Outcome => _page is null ? NoOutcome : _page.OwnOutcome ?? _page.Definition.Tables.Outcomes[_code];

    internal Decoding Decoding => Decoding.Of(_page?.OwnOutcome is { Rule: null } ? null : Definition, _code);

    internal bool IsUtf8 => _page is { IsUtf8: true };

    internal ReadOnlySpan<byte> Utf8 => _page?.Text is { IsUtf8: true } text ? text.Bytes.Slice(_start, Length) : Encoding.UTF8.GetBytes(Text);

    internal long End => Start + Length;

    internal TextLocation EndLocation => Locate(Length);

    /// <summary>Whether two tokens have the same kind, start and text.</summary>
    public static bool operator ==(StoredToken left, StoredToken right) => left.Equals(right);

    /// <summary>Whether two tokens differ in kind, start or text.</summary>
    public static bool operator !=(StoredToken left, StoredToken right) => !left.Equals(right);

    /// <summary>Makes a token by hand, at the start of an input of its own.</summary>
    /// <param name="definition">Its lexer.</param>
    /// <param name="kind">The number of its kind.</param>
    /// <param name="text">Its text as it would be written.</param>
    public static StoredToken Create(LexerDefinition definition, int kind, string text)
    {
        _ = Argument.NotNull(definition).Tables.KindAt(kind);
        return HandMadeToken.Create(definition, kind, Argument.NotNull(text));
    }

    /// <inheritdoc cref="SpanToken{TUnit}.GetValue"/>
    public T GetValue<T>() =>
        (IsUtf8 ? TokenValue.TryGetSlice(Decoding, Utf8, out T value) : TokenValue.TryGetSlice(Decoding, TextSpan, out value)) ? value : Value.Get<T>(null);

    /// <summary>Makes an exception whose message is the token's location and then the reason.</summary>
    public LexerException CreateError(string reason) => Location.CreateError(reason);

    /// <summary>Whether the other token has the same kind, start and text.</summary>
    public bool Equals(StoredToken other) => Kind == other.Kind && Start == other.Start && TextSpan.SequenceEqual(other.TextSpan);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is StoredToken other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Kind, Start, Length).GetHashCode();

    /// <summary>Gives its kind, text and location, as in <c>Word 'x' at 3:7</c>.</summary>
    public override string ToString()
    {
        var name = _page is null ? nameof(KindInfo.EndOfInput) : _page.Definition.Tables.Kinds[Kind].Name;
        return $"{Quoting.Describe(name, TextSpan)} at {Location}";
    }

    /// <summary>The location of a character of <see cref="TextSpan"/>.</summary>
    internal TextLocation LocationAt(int offset) => Locate(UnitsOf(offset));

    /// <summary>The number of the token's units before a character of <see cref="TextSpan"/>.</summary>
    internal int UnitsOf(int offset) => _page is null ? 0 : _page.Text.Slice(_start, Length).UnitsOf(offset);

    private TextLocation Locate(int units) => _page is null ? new TextLocation(null, 0, 1, 1) : _page.Locate(_start + units);
}
