using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Lexsmith.Tables;

namespace Lexsmith.Antlr;

/// <summary>What each outcome of a lexer is to ANTLR.</summary>
internal static class TokenTypes
{
    public const int Skipped = int.MinValue;
    public const int Error = TokenConstants.InvalidType;

    /// <summary>The kind that a grammar's lexer gives to text which <c>more</c> has gathered when the input ends.</summary>
    private const string EndKind = "EOF";

    private static readonly ConditionalWeakTable<LexerTables, (int Type, int Channel)[]> Known = new();

    /// <summary>By the outcome's code: its token number, or <see cref="Skipped"/> or <see cref="Error"/>; and its channel.</summary>
    public static (int Type, int Channel)[] Of(LexerTables tables) => Known.GetValue(tables, Find);

    private static (int Type, int Channel)[] Find(LexerTables tables)
    {
        var table = ChannelTable.Of(tables);
        var (numbers, last) = (new int[tables.Kinds.Length], table?.LastNumber ?? 0);
        for (var kind = KindInfo.ByteOrderMark + 1; kind < numbers.Length; kind++)
        {
            numbers[kind] = table is not null && tables.Kinds[kind].Name == EndKind ? TokenConstants.EOF : table?.Numbers[kind] is > 0 and var number ? number : ++last;
        }

        var types = new (int, int)[tables.Outcomes.Count];
        for (var code = 0; code < types.Length; code++)
        {
            var outcome = tables.Outcomes[code];
            var (type, channel) = (numbers[outcome.Kind], outcome is { IsTrivia: true, Rule: { } rule } ? table?.Channels[rule.Index] ?? 0 : 0);
            types[code] = (outcome.IsTrivia && channel == 0 && type != TokenConstants.EOF ? Skipped : type, channel);
        }

        return types;
    }
}
