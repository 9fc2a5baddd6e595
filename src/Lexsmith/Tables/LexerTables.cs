namespace Lexsmith.Tables;

/// <summary>A lexer's loaded data; <c>docs/table-format.md</c> specifies the bytes. It may be used from many threads at once.</summary>
/// <remarks>It and its parts have fields rather than properties, since a new process waits for the JIT to compile each accessor.</remarks>
internal sealed class LexerTables
{
    private const int NewestFormat = 2;

    // By tag: an extension's bytes, and what has been decoded from them.
    private readonly byte[]?[] _extensions = new byte[(int)ExtensionTag.Count][];
    private readonly object?[] _decoded = new object[(int)ExtensionTag.Count];

    // Null if no rule asks for the last token.
    private readonly int[]? _kindGroups;

    public LexerTables(ReadOnlySpan<byte> bytes)
    {
        var reader = new TableReader(bytes);
        var format = reader.Number();
        if (format is < 1 or > NewestFormat)
        {
            throw new NotSupportedException(
                $"This lexer has tables of format {format}, but this version of Lexsmith reads formats up to {NewestFormat}. Update the application's Lexsmith package.");
        }

        Dfa = new Dfa(ref reader);
        Kinds = new KindInfo[reader.Number()];
        for (var kind = 0; kind < Kinds.Length; kind++)
        {
            Kinds[kind] = new KindInfo(ref reader);
        }

        var indentKind = reader.Optional();
        var dedentKind = reader.Optional();
        Rules = Rule.ReadAll(ref reader, Dfa);
        Modes = Mode.ReadAll(ref reader, Rules);
        for (var count = format == 1 ? 0 : reader.Number(); count > 0; count--)
        {
            _extensions[reader.Number()] = reader.Bytes().ToArray();
        }

        if (_extensions[(int)ExtensionTag.Matching] is { } matching && MatchingExtension.Read(matching, Dfa, Kinds.Length, Rules, Modes) is { Length: > 0 } groups)
        {
            (_kindGroups, KindGroupCount) = (groups, groups.Max() + 1);
        }

        Outcomes = new OutcomeTable(Rules, Modes, Kinds, indentKind, dedentKind);
        (UsesIndent, UsesMore) = (indentKind >= 0, Outcomes.More.Count > 0);
        foreach (var mode in Modes)
        {
            UsesLineStart |= mode.UsesLineStart;
            UsesInputStart |= mode.UsesInputStart;
        }

        foreach (var rule in Rules)
        {
            UsesCallbacks |= rule.Callback >= 0;
            UsesBlocks |= rule.BlockBody is not null;
            UsesLineStart |= rule.Conditions?.Anchor is LinePlace.AfterBlanks or LinePlace.Start;
            UsesInputStart |= rule.Conditions?.Anchor == LinePlace.InputStart;
        }

        MatchesByContext = UsesLineStart || UsesInputStart || UsesBlocks || KindGroupCount > 1;
        PreviousKinds = _kindGroups is null || UsesCallbacks ? Outcomes.Kinds : FirstOfGroups(_kindGroups, Outcomes.Kinds);
    }

    public readonly Dfa Dfa;

    public readonly KindInfo[] Kinds;

    public readonly Rule[] Rules;

    public readonly Mode[] Modes;

    public readonly OutcomeTable Outcomes;

    public readonly bool UsesIndent;

    public readonly bool UsesLineStart;

    public readonly bool UsesInputStart;

    public readonly bool UsesCallbacks;

    public readonly bool UsesBlocks;

    public readonly bool UsesMore;

    /// <summary>Whether a match can depend on the line so far or on the last token.</summary>
    public readonly bool MatchesByContext;

    /// <summary>Whether a scan's state has the place in the line and the last kind, for the rules or for callbacks.</summary>
    public bool TracksContext => MatchesByContext || UsesCallbacks;

    public bool TracksPreviousKind => KindGroupCount > 1 || UsesCallbacks;

    /// <summary>The number of groups of kinds that <c>after</c> and <c>notafter</c> tell apart. Group 0 has the start of input.</summary>
    public readonly int KindGroupCount = 1;

    /// <summary>For each code, the kind that a state remembers. Only callbacks can tell the kinds of a group apart, so without them it is the group's first, and more states are equal.</summary>
    public readonly ushort[] PreviousKinds;

    /// <summary>Set once, before any scan, if the kinds are members of the user's own enum.</summary>
    public KindMap? KindMap;

    public int KindGroupOf(int kind) => _kindGroups is null ? 0 : _kindGroups[kind];

    /// <summary>The group of the last token that is not trivia, once a token with this code has followed one of a group.</summary>
    public int KindGroupAfter(int group, int code) => Outcomes.Kept.Contains(code) && !(group == 0 && Outcomes.EndsLine(code)) ? KindGroupOf(Outcomes.Kinds[code]) : group;

    public KindInfo KindAt(int kind) => (uint)kind < (uint)Kinds.Length ? Kinds[kind] : throw new ArgumentOutOfRangeException(nameof(kind), kind, "The lexer has no such kind.");

    /// <summary>Decodes an extension on first use, so that a scan never pays for it; null if the lexer has none. Threads that race here decode equal values.</summary>
    public T? Extension<T>(ExtensionTag tag, TableReader.ItemReader<T> read)
        where T : class
    {
        if (_decoded[(int)tag] is null && _extensions[(int)tag] is { } bytes)
        {
            var reader = new TableReader(bytes);
            Volatile.Write(ref _decoded[(int)tag], read(ref reader));
        }

        return (T?)_decoded[(int)tag];
    }

    // The kind EndOfInput stands for no token at all, so it stands for no other kind.
    private static ushort[] FirstOfGroups(int[] groups, ushort[] kinds)
    {
        var firsts = new ushort[kinds.Length];
        for (var code = OutcomeTable.EndOfInput + 1; code < kinds.Length; code++)
        {
            firsts[code] = (ushort)Array.IndexOf(groups, groups[kinds[code]], KindInfo.EndOfInput + 1);
        }

        return firsts;
    }
}
