using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Matches a pattern that refers to remembered text.
/// Where such a text stands, a second walk takes it in one step; walks that meet become one.
/// </summary>
internal sealed class RecallSearch(Matcher matcher)
{
    private const int Mismatch = -1;

    // In the order of their positions.
    private readonly List<(int Position, int State)> _walks = [];

    // The last run of one character that was measured, in the whole input. It keeps a search through a long run linear.
    private (int Unit, long Start, long End) _run;

    public void Reset() => _run = default;

    /// <summary>The end of the match at a start, which is that start if there is none; null if that needs more input.</summary>
    public int? EndOf<TUnit>(Probe probe, Conditions? conditions, bool isShortest, RememberedTexts remembered,
        ReadOnlySpan<TUnit> text, int start, bool isFinal)
        where TUnit : unmanaged
    {
        var (dfa, best) = (probe.Dfa!, start);
        _walks.Clear();
        _walks.Add((start, probe.Entry));
        for (var index = 0; index < _walks.Count; index++)
        {
            var (position, state) = _walks[index];
            if (_walks[0].Position < position)
            {
                _walks.RemoveRange(0, index);
                index = 0;
            }

            LookAt(position);
            var ends = position == best || dfa.Accept(state) == Dfa.NoAccept ? false
                : conditions is null ? true
                : matcher.MayEndAt(conditions, text, start, position, isFinal);
            if (ends is null || (ends == true && isShortest))
            {
                return ends is null ? null : position;
            }

            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0 && !isFinal && !dfa.LeadsNowhere(state))
            {
                return null;
            }

            best = ends == true ? position : best;
            Add(position + next.Length, next.Length == 0 ? Dfa.Dead : dfa.Next(state, dfa.ClassOf(next.Value)));
            foreach (var reference in probe.References)
            {
                var target = dfa.Next(state, reference.Class);
                if ((target == Dfa.Dead ? Mismatch : Pass(reference, remembered[reference.Name], text, position, isFinal)) is not { } end)
                {
                    return null;
                }

                Add(end, end == Mismatch ? Dfa.Dead : target);
            }
        }

        return best;
    }

    private static int FoldAscii(int codePoint) => codePoint is >= 'A' and <= 'Z' ? codePoint | ' ' : codePoint;

    private void Add(int position, int state)
    {
        if (state != Dfa.Dead && !_walks.Contains((position, state)))
        {
            var index = _walks.Count;
            while (_walks[index - 1].Position > position)
            {
                index--;
            }

            _walks.Insert(index, (position, state));
        }
    }

    private void LookAt(int position) => (matcher.Steps, matcher.LookedAt) = (matcher.Steps + 1, Math.Max(matcher.LookedAt, matcher.Origin + position));

    /// <summary>The position after what a reference stands for, or <see cref="Mismatch"/>.</summary>
    private int? Pass<TUnit>(Probe.Reference reference, string expected, ReadOnlySpan<TUnit> text, int position, bool isFinal)
        where TUnit : unmanaged
    {
        if (reference.Repeated >= 0)
        {
            return PassRun(reference.Repeated, expected.Length, text, position, isFinal);
        }

        for (var at = 0; at < expected.Length;)
        {
            var (wanted, next) = (Units.Decode(expected.AsSpan(), at), position < text.Length ? Units.Decode(text, position, isFinal) : default);
            LookAt(position);
            if (next.Length == 0 || (reference.IgnoresCase ? FoldAscii(next.Value) != FoldAscii(wanted.Value) : next.Value != wanted.Value))
            {
                return next.Length == 0 && !isFinal ? null : Mismatch;
            }

            (at, position) = (at + wanted.Length, position + next.Length);
        }

        return position;
    }

    private int? PassRun<TUnit>(int unit, int count, ReadOnlySpan<TUnit> text, int start, bool isFinal)
        where TUnit : unmanaged
    {
        var from = matcher.Origin + start;
        var end = _run.Unit == unit && from >= _run.Start && from < _run.End ? (int)Math.Min(text.Length, _run.End - matcher.Origin) : start;
        for (; end - start < count && end < text.Length && Units.At(text, end) == unit; end++)
        {
            matcher.Steps++;
        }

        _run = end > start ? (unit, from, matcher.Origin + end) : _run;
        LookAt(start + Math.Min(count, end - start));
        return end - start >= count ? start + count : end == text.Length && !isFinal ? null : Mismatch;
    }
}
