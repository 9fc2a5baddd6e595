using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Inspecting;

/// <summary>What one rule makes of a position.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Length">The code points that it matches.</param>
/// <param name="Text">Their text.</param>
/// <param name="Obstacle">Why that does not count, if it does not.</param>
/// <param name="Remark">Why a longer match does not count, if there is one.</param>
internal sealed record Offer(Rule Rule, int Length, string Text, string? Obstacle, string? Remark);

/// <summary>Runs each rule of a mode by itself on a text.</summary>
internal sealed class Offers
{
    private const int ShownAhead = 12;

    private readonly Grammar _grammar;
    private readonly string _text;
    private readonly int[] _codePoints;
    private readonly int _firstLineStart;

    // Where each code point starts in the text, and last where the text ends.
    private readonly List<int> _offsets = [0];
    private readonly Dictionary<(int Rule, Piece Piece), RuleMatcher> _matchers = [];

    /// <param name="grammar">The lexer's rules.</param>
    /// <param name="text">The whole input.</param>
    /// <param name="firstLineStart">1 after a byte order mark that is a token of its own, and otherwise 0.</param>
    public Offers(Grammar grammar, string text, int firstLineStart)
    {
        _firstLineStart = firstLineStart;

        // As in the engine, a lone surrogate matches as U+FFFD.
        (_grammar, _text, _codePoints) = (grammar, text, [.. text.EnumerateRunes().Select(rune => rune.Value)]);
        Array.ForEach(_codePoints, codePoint => _offsets.Add(_offsets[^1] + CodePoints.LengthOf(codePoint)));
    }

    private enum Piece
    {
        Whole,
        WithoutLookahead,
        Before,
        NotBefore,
        OwnStop,
    }

    /// <summary>The rules that match at an offset of the text: the winner first, and those that do not count last.</summary>
    /// <param name="mode">The mode there.</param>
    /// <param name="offset">The offset in UTF-16 units.</param>
    /// <param name="previous">The kind of the last token that is not trivia; <c>EndOfInput</c> if there is none.</param>
    /// <param name="match">The rule that has won there, or -1, and its length in units. Only the engine knows what text is remembered.</param>
    public List<Offer> At(int mode, int offset, int previous, (int Rule, int Length) match)
    {
        var start = _offsets.BinarySearch(offset);
        var (rules, length) = (_grammar.Modes[mode].Rules, _offsets.BinarySearch(offset + match.Length) - start);
        var offers = rules.Select(number => number == match.Rule && _grammar.Rules[number].Offer.HasReferences
            ? new(_grammar.Rules[number], length, TextAt(start, length), null, null)
            : OfferOf(number, start, previous)).OfType<Offer>().ToList();
        if (match.Rule >= 0 && _grammar.Rules[match.Rule] is var winner && rules.Any(number => _grammar.Rules[number].Extent is Extent.Recall { Cuts: true }))
        {
            offers = offers.ConvertAll(offer => Cut(offer, winner, start, length));
            offers.AddRange(offers.Exists(offer => ReferenceEquals(offer.Rule, winner)) ? [] : [new(winner, length, TextAt(start, length), null, null)]);
        }

        var hasOpener = offers.Exists(offer => offer is { Rule.Rank: RuleRank.Opener, Obstacle: null });
        return
        [
            .. offers
                .Select(offer => hasOpener && offer.Rule.Rank >= RuleRank.Number ? offer with { Obstacle = offer.Obstacle ?? "an opener matched, so this offers nothing" } : offer)
                .OrderBy(offer => (offer.Obstacle is not null, -offer.Length, offer.Rule.Rank, offer.Rule.Precedence)),
        ];
    }

    private Offer Cut(Offer offer, Rule winner, int start, int length)
    {
        const string Reason = "a rule with 'cuts' matches there";
        var isCut = offer.Length > length || (offer.Length == length && offer.Rule.Outranks(winner));
        return !isCut || offer.Obstacle is not null ? offer
            : ReferenceEquals(offer.Rule, winner) ? new(winner, length, TextAt(start, length), null, $"not {Excerpt.Of(offer.Text)}: {Reason}")
            : offer with { Obstacle = Reason };
    }

    private Offer? OfferOf(int number, int start, int previous)
    {
        var rule = _grammar.Rules[number];
        if (rule.Offer.HasReferences)
        {
            return null;
        }

        var longest = rule.Extent is Extent.Until ? UntilLength(number, start) : Match(number, Piece.WithoutLookahead, start);
        if (longest == 0)
        {
            return null;
        }

        var (context, lookahead) = (ContextFailure(rule, start, previous), LookaheadFailure(number, start + longest));
        var length = lookahead is null ? longest : rule.Extent is Extent.Until ? 0 : Match(number, Piece.Whole, start);
        return context is not null || length == 0
            ? new(rule, longest, TextAt(start, longest), context ?? lookahead, null)
            : new(rule, length, TextAt(start, length), null, lookahead is null ? null : $"not {Excerpt.Of(TextAt(start, longest))}: {lookahead}");
    }

    private int UntilLength(int number, int start)
    {
        var end = start;
        while (end < _codePoints.Length && Match(number, Piece.WithoutLookahead, end) == 0)
        {
            end++;
        }

        return end - start;
    }

    private string? ContextFailure(Rule rule, int start, int previous) =>
        PlaceOf(start) < rule.Anchor ? (rule.Anchor == LinePlace.InputStart ? "not at the start of input" : "not at the start of a line")
        : rule.PreviousKinds?.Contains(previous) != false ? null
        : previous == Grammar.EndOfInputKind ? "no token comes before it, which 'after' needs"
        : $"the last token, {_grammar.Kinds[previous].Name}, rules it out";

    private string? LookaheadFailure(int number, int end)
    {
        var (rule, isAtEnd) = (_grammar.Rules[number], end == _codePoints.Length);
        if (rule.Extent is Extent.Until { OwnStop: not null } && !isAtEnd && Match(number, Piece.OwnStop, end) == 0)
        {
            return "the stop of another 'until' comes first";
        }

        if (rule.Lookahead?.Allows(isAtEnd ? -1 : _codePoints[end]) == false)
        {
            return isAtEnd ? "the input ends, but 'before' needs more" : $"the next character, {Excerpt.Of(TextAt(end, 1))}, rules it out";
        }

        if (rule.Before is not null && Match(number, Piece.Before, end) == 0)
        {
            var ahead = TextAt(end, Math.Min(ShownAhead, _codePoints.Length - end)) + (_codePoints.Length - end > ShownAhead ? "..." : "");
            return isAtEnd ? "the input ends, but 'before' needs more" : $"'before' does not match what follows, {Excerpt.Of(ahead)}";
        }

        return rule.NotBefore is not null && Match(number, Piece.NotBefore, end) is > 0 and var length
            ? $"'notbefore' matches what follows, {Excerpt.Of(TextAt(end, length))}"
            : null;
    }

    private int Match(int number, Piece piece, int start)
    {
        if (!_matchers.TryGetValue((number, piece), out var matcher))
        {
            var rule = _grammar.Rules[number];
            var bare = rule with { Lookahead = null, Before = null, NotBefore = null };
            _matchers[(number, piece)] = matcher = new(piece switch
            {
                Piece.Whole => rule,
                Piece.WithoutLookahead => bare,
                Piece.OwnStop => bare with { Offer = ((Extent.Until)rule.Extent!).OwnStop! },
                _ => bare with { Offer = (piece == Piece.Before ? rule.Before : rule.NotBefore)!, IsShortest = true },
            });
        }

        return matcher.Offer(_codePoints, start);
    }

    private string TextAt(int start, int length) => _text[_offsets[start].._offsets[start + length]];

    private LinePlace PlaceOf(int start)
    {
        var before = _codePoints.AsSpan(0, start).TrimEnd([' ', '\t']);
        var isFirstLine = before.Length == _firstLineStart;
        return !isFirstLine && before is not [.., '\r' or '\n'] ? LinePlace.Anywhere
            : before.Length < start ? LinePlace.AfterBlanks
            : isFirstLine ? LinePlace.InputStart
            : LinePlace.Start;
    }
}
