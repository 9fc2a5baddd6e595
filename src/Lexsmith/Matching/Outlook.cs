using Lexsmith.Tables;

namespace Lexsmith.Matching;

/// <summary>What a walk of the offers can still come to from a state, whatever its lookaheads find.</summary>
internal sealed class Outlook
{
    private Outlook(LexerTables tables, int start)
    {
        var (dfa, seen) = (tables.Dfa, new HashSet<(int State, bool HasOffer)> { (start, false) });
        for (var pending = new Queue<(int State, bool HasOffer)>(seen); pending.Count > 0;)
        {
            var (from, hadOffer) = pending.Dequeue();
            for (var next = 0; next <= dfa.EndClass; next++)
            {
                foreach (var state in dfa.PastBranches(from, next))
                {
                    var accept = dfa.AcceptBefore(state, next);
                    if (accept >= Dfa.FirstRule && !Rules.Contains(tables.Rules[accept - Dfa.FirstRule]))
                    {
                        Rules.Add(tables.Rules[accept - Dfa.FirstRule]);
                    }

                    (int State, bool HasOffer) target = (dfa.Next(state, next), hadOffer || accept >= Dfa.FirstRule);
                    MayFail |= target is (Dfa.Dead, false) && next < dfa.EndClass;
                    if (target.State != Dfa.Dead && seen.Add(target))
                    {
                        pending.Enqueue(target);
                    }
                }
            }
        }

        (MayBeTrivia, NeedsText) = (Rules.Exists(rule => rule.MayBeTrivia), Rules.Exists(rule => NeedsTextOf(tables, rule) || rule.Extent is Extent.Fence));
        MayRemember = Rules.Exists(rule => rule.Remembers.Length > 0);
        FirstRight = Rules.Find(rule => rule.Kind != KindInfo.Error || rule.IsMore);
    }

    /// <summary>The rules that can make an offer, the nearest first.</summary>
    public List<Rule> Rules { get; } = [];

    /// <summary>The first of them that is no error.</summary>
    public Rule? FirstRight { get; }

    /// <summary>Whether some character can end the walk before it has come to any offer.</summary>
    public bool MayFail { get; }

    public bool MayBeTrivia { get; }

    public bool MayRemember { get; }

    /// <summary>Whether one of the rules would have to read the text so far again.</summary>
    public bool NeedsText { get; }

    /// <summary>It may be used from many threads at once; those that race find equal outlooks.</summary>
    public static Outlook From(LexerTables tables, int state) =>
        ((Outlook?[])(tables.Outlooks ??= new Outlook?[tables.Dfa.StateCount]))[state] ??= new(tables, state);

    /// <summary>Whether the text of a rule's match is read again once it is complete: by a callback, for the marker of a block, or to remember it.</summary>
    public static bool NeedsTextOf(LexerTables tables, Rule rule) =>
        rule.Callback >= 0 || rule.BlockBody >= 0 || rule.Remembers.Length > 0 || (rule.IsMore && tables.Uses(LexerTraits.Callbacks));
}
