using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Matching.Plain;
using Lexsmith.Tables;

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
        var token = new WideToken(0, text.Length, outcome.Code) { OwnOutcome = lacksDelimiters ? new Outcome(kind) { IsTrivia = outcome.IsTrivia } : null };
        return new StoredToken(new TokenBlock(definition, text, TokenEntries.Of(token)), 0);
    }

    /// <summary>Finds the rule of this kind that takes the whole text in some mode.</summary>
    private static ushort? FindCode(LexerDefinition definition, int kind, string text)
    {
        if (text.Length == 0)
        {
            return null;
        }

        foreach (var mode in definition.Tables.Modes)
        {
            var walker = new PlainWalker();
            if (walker.TryMatch(definition.Tables, text.AsSpan(), 0, isFinal: true, mode, LinePlace.Start)
                && walker.IsTerminated && walker.Length == text.Length && walker.Rule.Kind == kind)
            {
                return walker.Rule.Code;
            }
        }

        return null;
    }
}
