namespace Lexsmith.Tables;

/// <summary>
/// A lexer's outcomes, numbered so that the sets which the scanner tests for are ranges. In order: <c>EndOfInput</c>, trivia, kept tokens,
/// kept tokens with an effect, trivia with an effect, matches with <c>more</c>. An effect is a change of mode or the end of an indented line.
/// </summary>
internal sealed class OutcomeTable
{
    public const ushort EndOfInput = 0;
    public const int NumberCount = 11;

    /// <summary>The kind of each code.</summary>
    public readonly string Kinds;

    /// <summary>The codes that are not trivia.</summary>
    public readonly CodeRange Kept;

    public readonly int FirstEffect;
    public readonly int FirstMore;

    /// <summary>The error that a callback makes. Only a token with this code can have a message of its own.</summary>
    public readonly ushort Failed;

    /// <summary>The error for a character that no rule matches, or 0 if there can be none.</summary>
    public readonly ushort Unexpected;

    /// <summary>The error for input that ends after a match with <c>more</c>.</summary>
    public readonly ushort Unfinished;

    /// <summary>The empty tokens of <c>indent</c>.</summary>
    public readonly ushort Indent, Dedent, BadDedent, FinalLineEnd;

    private readonly LexerTables _tables;
    private LazyList<Outcome>? _outcomes;

    public OutcomeTable(string kinds, string words, int at, LexerTables tables)
    {
        (_tables, Kinds, Kept, FirstEffect, FirstMore) = (tables, kinds, new CodeRange(words[at], words[at + 1]), words[at + 2], words[at + 3]);
        (Failed, Unexpected, Unfinished) = (words[at + 4], words[at + 5], words[at + 6]);
        (Indent, Dedent, BadDedent, FinalLineEnd) = (words[at + 7], words[at + 8], words[at + 9], words[at + 10]);
    }

    public int Count => Kinds.Length;

    public Outcome this[int code] => (_outcomes ?? Load())[code];

    /// <inheritdoc cref="KindInfo.Code"/>
    public ushort OfKind(int kind) => _tables.Kinds[kind].Code;

    private LazyList<Outcome> Load() => _outcomes = new(_tables.Open(SectionTag.Outcomes), (reader, code) => new Outcome(
        (ushort)code,
        Kinds[code],
        reader.Optional() is >= 0 and var rule ? _tables.Rules[rule] : null,
        IsTrivia: code != EndOfInput && !Kept.Contains(code),
        reader.Flag() ? reader.Text() : null,
        (ushort)reader.Number()));
}

/// <summary>The codes from <paramref name="first"/> up to, not including, <paramref name="end"/>.</summary>
internal readonly struct CodeRange(int first, int end)
{
    public readonly ushort First = (ushort)first;
    public readonly ushort Count = (ushort)(end - first);

    public static CodeRange All => new(0, ushort.MaxValue);

    public bool Contains(int code) => (uint)(code - First) < Count;
}
