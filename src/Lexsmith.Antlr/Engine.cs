using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Antlr;

/// <summary>A scan of one text, with all the effects of its rules.</summary>
internal sealed class Engine(LexerDefinition lexer, string text)
{
    /// <summary>The kind that a grammar's lexer gives to text which <c>more</c> has gathered when the input ends.</summary>
    private const string EndKind = "EOF";

    private static readonly ConditionalWeakTable<LexerTables, Numbering> Numberings = new();

    private readonly (int Type, int Channel)[] _types = NumberingOf(lexer).ByOutcome;

    // Null after the last token, when it has gone back to its pool.
    private TokenQueue? _tokens = QueuePool.Rent(lexer, ScanOptions.KeepTrivia, callbackState: null);
    private int _taken;

    /// <summary>The message of the last token, which is an error; null if no rule matched its text.</summary>
    public string? ErrorMessage
    {
        get
        {
            var (outcomes, code) = (lexer.Tables.Outcomes, _tokens!.Codes[_taken - 1]);
            return outcomes[code] is { Rule: not null, ErrorMessage: DfaLayout.UnexpectedCharacter } ? null
                : (code == outcomes.Failed ? TokenMessage.Find(_tokens.Messages, _tokens.Ends[_taken - 1]) : null) ?? outcomes[code].ErrorMessage;
        }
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
        if (!(_taken < _tokens?.Count || TryScan()))
        {
            (type, channel, end) = (0, 0, 0);
            return false;
        }

        (type, channel) = _types[_tokens!.Codes[_taken]];
        end = _tokens.Ends[_taken++];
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

    /// <summary>Scans the next batch; false at the end. If a callback throws, the tokens before it stay, and a later call goes on from there.</summary>
    private bool TryScan()
    {
        if (_tokens is not { } tokens)
        {
            return false;
        }

        (tokens.Count, tokens.Messages, _taken) = (0, null, 0);
        tokens.Scanner.Scan(text.AsSpan(), isFinal: true, TokenBuffer.BatchSize);
        if (tokens.Count == 0)
        {
            _tokens = tokens.Scanner.Obstacle is { } obstacle ? throw LineWindow.CreateError(text.AsSpan(), tokens.Scanner.Position, obstacle) : null;
            QueuePool.Return(tokens);
        }

        return _tokens is not null;
    }

    private sealed record Numbering(int[] ByKind, (int Type, int Channel)[] ByOutcome);
}
