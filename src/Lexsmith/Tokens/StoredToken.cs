using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using Lexsmith.Tables;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.CompilerServices;

/// <summary>A token from a list or a reader, which stays valid for ever. The default one is an empty <c>EndOfInput</c>. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StoredToken : IEquatable<StoredToken>
{
    private static readonly Outcome NoOutcome = new(KindInfo.EndOfInput);

    private readonly TokenBlock? _block;
    private readonly int _index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal StoredToken(TokenBlock? block, int index)
    {
        _block = block;
        _index = index;
    }

    /// <summary>The number of its kind.</summary>
    public int Kind
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _block is null ? KindInfo.EndOfInput : _block.KindOfCode[_block.Entries.CodeAt(_index)];
    }

    /// <summary>The number of units before it: bytes in a list over UTF-8, and otherwise UTF-16 units.</summary>
    public long Start
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _block is null ? 0 : _block.Offset + _block.Entries.StartAt(_index);
    }

    /// <summary>Its length in those units.</summary>
    public int Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _block is null ? 0 : _block.Entries.LengthAt(_index);
    }

    /// <summary>Its text as written, as a new string.</summary>
    public string Text => TextSpan.ToString();

    /// <summary>Its text as written. From UTF-8 it is decoded on each use.</summary>
    public ReadOnlySpan<char> TextSpan => _block is null ? default : _block.Decode(_block.Entries.StartAt(_index), Length);

    /// <summary>The line that it starts on, from 1.</summary>
    public long Line
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _block is null ? 1 : _block.LineOf(_index);
    }

    /// <summary>The column that it starts in, from 1, in UTF-16 units.</summary>
    public long Column
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _block is null ? 1 : _block.ColumnOf(_index);
    }

    /// <summary>Where it starts.</summary>
    public TextLocation Location => Locate(0);

    /// <summary>Whether it is left out unless trivia is asked for.</summary>
    public bool IsTrivia => Outcome.IsTrivia;

    /// <summary>What is wrong, if it is an <c>Error</c>.</summary>
    public string? ErrorMessage => Outcome.ErrorMessage;

    /// <summary>Reads its value.</summary>
    public TokenValue Value => new(this);

    /// <summary>Null for the default token.</summary>
    internal LexerDefinition? Definition => _block?.Definition;

    internal Outcome Outcome => _block is null ? NoOutcome : _block.Entries.OwnOutcomeAt(_index) ?? _block.Definition.Tables.Outcomes[_block.Entries.CodeAt(_index)];

    internal bool IsUtf8 => _block is { Text.IsUtf8: true };

    internal ReadOnlySpan<byte> Utf8 => _block?.Text is { IsUtf8: true } text ? text.Bytes.Slice(_block.Entries.StartAt(_index), Length) : Encoding.UTF8.GetBytes(Text);

    /// <summary>For tests: where it is stored, which differs for a token that has been scanned again.</summary>
    internal (TokenBlock? Block, int Index) Entry => (_block, _index);

    internal long End => _block is null ? 0 : _block.Offset + _block.Entries.EndAt(_index);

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
        var name = _block is null ? nameof(KindInfo.EndOfInput) : _block.Definition.Tables.Kinds[Kind].Name;
        return $"{Quoting.Describe(name, TextSpan)} at {Location}";
    }

    /// <summary>The location of a character of <see cref="TextSpan"/>.</summary>
    internal TextLocation LocationAt(int offset) => Locate(UnitsOf(offset));

    /// <summary>The number of the token's units before a character of <see cref="TextSpan"/>.</summary>
    internal int UnitsOf(int offset) => _block is null ? 0 : _block.Text.Slice(_block.Entries.StartAt(_index), Length).UnitsOf(offset);

    private TextLocation Locate(int units) => _block is null ? new TextLocation(null, 0, 1, 1) : _block.Locate(_block.Entries.StartAt(_index) + units);
}
