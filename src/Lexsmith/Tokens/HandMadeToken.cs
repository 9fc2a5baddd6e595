using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>Makes a token from a kind and a text, so that it has the value that a scanned one would have.</summary>
internal static class HandMadeToken
{
    public static StoredToken Create(LexerDefinition definition, int kind, string text)
    {
        var matched = FindCode(definition, kind, text);
        var outcome = definition.Tables.Outcomes[matched ?? definition.Tables.Outcomes.OfKind(kind)];

        // A text that lacks the delimiters of its kind's rule is its own value.
        var lacksDelimiters = matched is null && outcome.Rule?.Extent is not null;
        var own = lacksDelimiters ? new Outcome(outcome.Code, kind, IsTrivia: outcome.IsTrivia) : null;
        return new TextPage(definition, new TextMemory(text.AsMemory()), 0, null) { OwnOutcome = own }.TokenAt(0, text.Length, outcome.Code);
    }

    /// <summary>Finds the rule of this kind that takes the whole text in some mode.</summary>
    private static ushort? FindCode(LexerDefinition definition, int kind, string text)
    {
        var (queue, code) = (QueuePool.Rent(definition, default, null), default(ushort?));
        for (var mode = 0; mode < definition.Tables.Modes.Length && code is null && text.Length > 0; mode++)
        {
            code = queue.Scanner.MatchOne(text.AsSpan(), 0, mode) is >= 0 and var index && queue.Scanner.Match.End == text.Length
                && definition.Tables.Rules[index] is var rule && rule.Kind == kind ? rule.Code : null;
        }

        QueuePool.Return(queue);
        return code;
    }
}
