using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Matching.Plain;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Antlr;

/// <summary>A scan of one text, with all the effects of its rules. This file is the only one that uses the run time's internals.</summary>
internal sealed class Engine(LexerDefinition lexer, string text)
{
    /// <summary>The kind that a grammar's lexer gives to text which <c>more</c> has gathered when the input ends.</summary>
    private const string EndKind = "EOF";

    private static readonly ConditionalWeakTable<LexerTables, Numbering> Numberings = new();

    private readonly (int Type, int Channel)[] _types = NumberingOf(lexer).ByOutcome;

    // Both are null after the last token, when the scanner has gone back to its pool.
    private Scanner? _scanner = Scanner.Rent(lexer, keepTrivia: true);
    private TokenRun? _run;
    private int _next;

    // Where the run began that is being scanned, if a callback can interrupt it.
    private (ScanState State, int Position)? _unfinishedRun;

    /// <summary>The message of the last token, which is an error; null if no rule matched its text.</summary>
    public string? ErrorMessage
    {
        get
        {
            var (outcomes, run) = (lexer.Tables.Outcomes, _run!);
            var outcome = outcomes[run.Codes[_next - 1]];
            return outcome.Rule is { ErrorMessage: null } ? null
                : (outcome.Code == outcomes.Failed ? TokenMessage.Find(run.Messages, run.Bounds[_next]) : null) ?? outcome.ErrorMessage;
        }
    }

    /// <summary>The index of the rule with the longest match at a position before the text's end; 0 if there is none. The match has no effects.</summary>
    public static int Match(LexerDefinition lexer, ReadOnlySpan<char> text, int position, int mode, out int end)
    {
        var walk = new DfaWalk(lexer.Tables.Modes[mode].StartAt(LinePlace.Anywhere, 0), position);
        walk.Run(lexer.Tables.Dfa, text, isFinal: true);
        end = walk.AcceptEnd;
        return walk.Accept - Dfa.FirstRule;
    }

    /// <summary>Whether a grammar or a <c>vocabulary</c> numbers the lexer's kinds.</summary>
    public static bool HasVocabulary(LexerDefinition lexer) => ChannelTable.Of(lexer.Tables) is { LastNumber: > 0 };

    /// <summary>The kinds that have a token number.</summary>
    public static IEnumerable<(int Type, string Name, string DisplayName)> KindsOf(LexerDefinition lexer) =>
        NumberingOf(lexer).ByKind.Select((type, kind) => (type, lexer.Tables.Kinds[kind].Name, lexer.GetDisplayName(kind))).Where(each => each.type > 0);

    /// <summary>Takes the next token, trivia too. The type of an error is <c>InvalidType</c>, and that of trivia without a channel is <c>Skip</c>.</summary>
    /// <returns>False after the last one.</returns>
    public bool TryTake(out int type, out int channel, out int end)
    {
        if ((_next < _run?.Count ? _run : NextRun()) is not { } run)
        {
            (type, channel, end) = (0, 0, 0);
            return false;
        }

        (type, channel) = _types[run.Codes[_next++]];
        end = run.Bounds[_next];
        return true;
    }

    private static Numbering NumberingOf(LexerDefinition lexer) => Numberings.GetValue(lexer.Tables, static tables =>
    {
        var table = ChannelTable.Of(tables);
        var (numbers, last) = (new int[tables.Kinds.Length], table?.LastNumber ?? 0);
        for (var kind = KindInfo.ByteOrderMark + 1; kind < numbers.Length; kind++)
        {
            numbers[kind] = table is not null && tables.Kinds[kind].Name == EndKind ? TokenConstants.EOF
                : table?.Numbers[kind] is > 0 and var number ? number : ++last;
        }

        var types = new (int, int)[tables.Outcomes.Count];
        for (var code = 0; code < types.Length; code++)
        {
            var outcome = tables.Outcomes[code];
            var (type, channel) = (numbers[outcome.Kind], outcome is { IsTrivia: true, Rule: { } rule } ? table?.Channels[rule.Index] ?? 0 : 0);
            types[code] = (outcome.IsTrivia && channel == 0 && type != TokenConstants.EOF ? TokenTypes.Skip : type, channel);
        }

        return new(numbers, types);
    });

    /// <summary>The next batch that has tokens, or null at the end.</summary>
    private TokenRun? NextRun()
    {
        (_run, _next) = (null, 0);
        while (_scanner is { IsFinished: false } scanner)
        {
            // A callback that threw has left the scanner past tokens that it never gave.
            if (_unfinishedRun is { } start)
            {
                scanner.Restore(start.State, start.Position);
            }

            _unfinishedRun = scanner.Definition.Tables.UsesCallbacks ? (scanner.Save(), scanner.Position) : null;
            var run = scanner.NextRun(text.AsSpan(), isFinal: true, int.MaxValue);
            _unfinishedRun = null;
            if (run.Count > 0)
            {
                return _run = run;
            }

            if (scanner.Obstacle is { } obstacle)
            {
                throw ScanErrors.At(text.AsSpan(), scanner.Position, obstacle);
            }
        }

        _scanner?.Return();
        _scanner = null;
        return null;
    }

    private sealed record Numbering(int[] ByKind, (int Type, int Channel)[] ByOutcome);
}
