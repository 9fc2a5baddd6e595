using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>
/// Builds the states for the text after a quote's or comment's opener. At each place an escape comes first, then a doubled close, a close
/// and a line end. A state is the text read that is not yet known to be one of these.
/// </summary>
internal sealed class BodyBuilder
{
    private const int Other = -2;
    private const int Undecided = -1;

    private readonly Extent.Quote _quote;
    private readonly int[] _close;
    private readonly int[] _doubled;
    private readonly int[] _escape;

    private BodyBuilder(Extent.Quote quote)
    {
        (_quote, _close) = (quote, CodePoints.Of(quote.Close));
        _doubled = [.. _close, .. _close];
        _escape = CodePoints.Of(quote.EscapeText);
    }

    /// <summary>The code points that the body tells from all others.</summary>
    public static IEnumerable<int> SpecialsOf(Extent? extent) => AsQuote(extent) is { } quote
        ? CodePoints.Of(quote.Close + quote.EscapeText + "\r\n").Distinct()
        : [];

    /// <summary>Gives the first state, or the dead one for an extent that has no such body.</summary>
    public static int Build(Extent? extent, Alphabet alphabet, RawDfa dfa, Budget budget)
    {
        if (AsQuote(extent) is not { } quote)
        {
            return Automaton.Dead;
        }

        var (builder, first) = (new BodyBuilder(quote), dfa.AddState());
        var states = new Dictionary<int[], int>(SequenceComparer.Instance) { [[]] = first };
        var pending = new Queue<int[]>([[]]);
        var specials = SpecialsOf(extent).ToList();
        var ends = new Dictionary<int, int>();
        while (pending.Count > 0 && !dfa.IsTooLarge && !budget.IsExhausted)
        {
            var text = pending.Dequeue();
            var row = dfa.Transitions[states[text]];
            budget.Spend((specials.Count + 2L) * (text.Length + 1) * (text.Length + 1));
            dfa.Accepts[states[text]] = [builder.Read(text, atEnd: true) is (var accept, 0) ? accept : Accept.None];
            Array.Copy(Enumerable.Repeat(Next([.. text, Other]), row.Length).ToArray(), row, row.Length);
            specials.ForEach(special => row[alphabet.ClassesOf(CodePointSet.Of(special))[0]] = Next([.. text, special]));
        }

        return first;

        int Next(int[] text)
        {
            var (accept, unread) = builder.Read(text, atEnd: false);
            if (accept != Undecided)
            {
                // A token that ended before this character was accepted in an earlier state.
                return unread > 0 ? Automaton.Dead : ends.TryGetValue(accept, out var end) ? end : ends[accept] = AddEnd(dfa, accept);
            }

            int[] rest = [.. text.Skip(text.Length - unread)];
            if (!states.TryGetValue(rest, out var state))
            {
                states[rest] = state = dfa.AddState();
                pending.Enqueue(rest);
            }

            return state;
        }
    }

    private static int AddEnd(RawDfa dfa, int accept)
    {
        var state = dfa.AddState();
        dfa.Accepts[state] = [accept];
        return state;
    }

    /// <summary>A comment is a quote without escapes; a line comment is one without a close, which is complete wherever it ends.</summary>
    private static Extent.Quote? AsQuote(Extent? extent) => extent switch
    {
        Extent.BlockComment comment => new(comment.Close, EscapeText: "", IsDoubled: false, IsMultiline: true, Extra: 0),
        Extent.LineComment => new("", EscapeText: "", IsDoubled: false, IsMultiline: false, Extra: 0),
        _ => extent as Extent.Quote,
    };

    private static int CommonLength(int[] text, int start, int[] expected)
    {
        var length = 0;
        while (length < expected.Length && start + length < text.Length && text[start + length] == expected[length])
        {
            length++;
        }

        return length;
    }

    /// <summary>Gives how the token ends and how much of the text lies after it; or else how much of the text is <see cref="Undecided"/>.</summary>
    private (int Accept, int Unread) Read(int[] text, bool atEnd)
    {
        var unclosed = _close.Length == 0 ? Accept.Matched : Accept.Unterminated;
        for (var at = 0; at < text.Length;)
        {
            var left = text.Length - at;
            var common = CommonLength(text, at, _quote.IsDoubled ? _doubled : _close);
            var escaped = CommonLength(text, at, _escape);
            if (escaped > 0 && (escaped == _escape.Length || (!atEnd && escaped == left)))
            {
                var escapesReturn = !_quote.EscapesOnlyClose && left > escaped && text[at + escaped] == '\r';
                var length = _escape.Length + (_quote.EscapesOnlyClose ? 0 : 1);
                if (!atEnd && left < (escapesReturn ? length + 1 : length))
                {
                    return (Undecided, left);
                }

                at += escapesReturn && left > length && text[at + length] == '\n' ? length + 1 : length;
            }
            else if (_quote.IsDoubled && common == _doubled.Length)
            {
                at += common;
            }
            else if (!atEnd && common == left && (_quote.IsDoubled || common < _close.Length))
            {
                return (Undecided, left);
            }
            else if (_close.Length > 0 && common >= _close.Length)
            {
                var extra = text.Skip(at + _close.Length).Take(_quote.Extra).TakeWhile(each => each == _close[_close.Length - 1]).Count();
                return !atEnd && extra < _quote.Extra && _close.Length + extra == left ? (Undecided, left) : (Accept.Matched, left - _close.Length - extra);
            }
            else if (!_quote.IsMultiline && text[at] is '\r' or '\n')
            {
                return (unclosed, left);
            }
            else
            {
                at++;
            }
        }

        return (atEnd ? unclosed : Undecided, 0);
    }
}
