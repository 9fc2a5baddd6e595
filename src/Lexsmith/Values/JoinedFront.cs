using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>
/// Finds what <c>more</c> has joined to the front of a token.
/// A token does not keep that, nor the state that it began in, so its text is scanned again.
/// </summary>
internal static class JoinedFront
{
    public static int LengthIn<TUnit>(LexerDefinition lexer, Rule rule, ReadOnlySpan<TUnit> token)
        where TUnit : unmanaged
    {
        if (token.IsEmpty || !rule.FrontStarters!.Allows(Units.Decode(token, 0).Value))
        {
            return 0;
        }

        // The rule itself may fail to match, since its lookahead lies outside the token. Then the first front that was found stands.
        var (queue, tables, length, isSure) = (QueuePool.Rent(lexer, default, null), lexer.Tables, 0, false);
        for (var start = 0; start < tables.Modes.Length * tables.KindGroupCount && !isSure; start++)
        {
            var (scanner, position, index) = (queue.Scanner, 0, 0);
            var previous = tables.KindGroups.IndexOf((char)(start % tables.KindGroupCount));
            scanner.State = new() { Mode = (ushort)(start / tables.KindGroupCount), PreviousKind = (ushort)Math.Max(0, previous) };
            while ((index = scanner.MatchOne(token, position, scanner.State.Mode)) >= 0 && tables.Rules[index].IsMore && scanner.Match.End < token.Length)
            {
                position = scanner.Match.End;
                scanner.State.TryChangeModes(tables.Rules[index].Changes, int.MaxValue);
            }

            isSure = index == rule.Index && scanner.Match.End == token.Length;
            length = isSure || length == 0 ? position : length;
        }

        QueuePool.Return(queue);
        return length;
    }
}
