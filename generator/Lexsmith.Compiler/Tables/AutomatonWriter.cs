using System.Text;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Lays an automaton out as <see cref="DfaLayout"/> describes, so that the scanner can read it where it lies.</summary>
internal sealed class AutomatonWriter
{
    // .NET copies a longer string literal to the heap anyway, so packing one costs little at run time and keeps the source small.
    private const int LongestUnpacked = 32_000;

    private readonly Automaton _automaton;
    private readonly Shortcuts _shortcuts;
    private readonly int[] _asciiClasses = new int[DfaLayout.AsciiCount];
    private readonly List<int> _classesPastAscii;
    private readonly Numbering<string> _loops = new();
    private readonly Numbering<string> _acceptRows = new();

    private AutomatonWriter(Automaton automaton, Shortcuts shortcuts)
    {
        _shortcuts = shortcuts;
        var ranges = (_automaton = automaton).ClassRanges;
        foreach (var (first, number) in ranges.TakeWhile(range => range.First < DfaLayout.AsciiCount))
        {
            for (var unit = first; unit < DfaLayout.AsciiCount; unit++)
            {
                _asciiClasses[unit] = number;
            }
        }

        var pastAscii = ranges.Where((_, index) => index + 1 == ranges.Count || ranges[index + 1].First > DfaLayout.AsciiCount);
        _classesPastAscii = [.. pastAscii.Select(range => range.Class).Distinct()];
    }

    public static string Write(Automaton automaton, Shortcuts shortcuts) =>
        new AutomatonWriter(automaton, shortcuts).LayOut() is var words && words.Length > LongestUnpacked ? Pack(words) : words;

    public static void WriteClasses(SectionWriter writer, Automaton automaton)
    {
        writer.Number(automaton.ClassCount);
        var previous = 0;
        writer.List(automaton.ClassRanges, range =>
        {
            writer.Number(range.First - previous);
            writer.Number(range.Class);
            previous = range.First;
        });
    }

    /// <summary>Writes each run of equal words as its length and the word. A column has long ones, since most states of keywords go on alike.</summary>
    private static string Pack(string words)
    {
        var packed = new StringBuilder().Append((char)DfaLayout.Packed);
        for (int start = 0, end = 0; start < words.Length; start = end)
        {
            while (end < words.Length && words[end] == words[start] && end - start < char.MaxValue)
            {
                end++;
            }

            packed.Append((char)(end - start)).Append(words[start]);
        }

        return packed.Length < words.Length ? packed.ToString() : words;
    }

    private static IEnumerable<char> AsWords(int value) => [(char)value, (char)(value >> 16)];

    private string LayOut()
    {
        var (stateCount, classCount) = (_automaton.Transitions.Count, _automaton.ClassCount);
        var words = new char[DfaLayout.Columns + ((DfaLayout.FirstClassColumn + classCount + 1) * stateCount)];
        for (var unit = 0; unit < DfaLayout.AsciiCount; unit++)
        {
            words[DfaLayout.AsciiColumns + unit] = (char)(DfaLayout.FirstClassColumn + _asciiClasses[unit]);
        }

        for (var state = 0; state < stateCount; state++)
        {
            void Set(int column, int value) => words[DfaLayout.Columns + (column * stateCount) + state] = checked((char)value);
            var accepts = _automaton.Accepts[state];
            var isPlain = accepts is [< Accept.FirstBranch];
            Set(DfaLayout.CodeColumn, _shortcuts.Codes[state]);
            Set(DfaLayout.BodyRuleColumn, _shortcuts.BodyRules[state] + 1);
            Set(DfaLayout.OriginalColumn, _shortcuts.Originals[state] ^ state);
            Set(DfaLayout.AcceptColumn, isPlain ? accepts[0] : DfaLayout.DependsOnNext);
            Set(DfaLayout.LoopColumn, LoopOf(state, isPlain));
            Set(DfaLayout.PastAsciiColumn, isPlain ? NextPastAscii(state) : Automaton.Dead);
            Set(DfaLayout.AcceptRowColumn, isPlain ? 0 : _acceptRows.Of(AcceptRow(state)));
            for (var next = 0; next < _automaton.Transitions[state].Length; next++)
            {
                Set(DfaLayout.FirstClassColumn + next, _automaton.Transitions[state][next]);
            }
        }

        (words[DfaLayout.StateCount], words[DfaLayout.ClassCount], words[DfaLayout.LoopCount]) = ((char)stateCount, (char)classCount, (char)_loops.Items.Count);
        (words[DfaLayout.FirstQuick], words[DfaLayout.FirstTwin], words[DfaLayout.FirstEnding]) =
            ((char)_shortcuts.FirstQuick, (char)_shortcuts.FirstTwin, (char)_shortcuts.FirstEnding);
        var branches = _automaton.Branches.Reverse().Select(branch => $"{(char)branch.Test}{(branch.MustMatch ? '\u0001' : '\0')}{(char)branch.IfPassed}{(char)branch.IfFailed}");
        return new string(words) + string.Concat(_loops.Items.Concat(_acceptRows.Items).Concat(branches));
    }

    private string AcceptRow(int state) => new([.. Enumerable.Range(0, _automaton.ClassCount + 1).SelectMany(next => AsWords(_automaton.AcceptBefore(state, next)))]);

    /// <summary>Where any unit past ASCII leads, if no such character needs decoding from there on; otherwise dead.</summary>
    private int NextPastAscii(int state)
    {
        var next = _automaton.Transitions[state][_classesPastAscii[0]];
        var original = _shortcuts.Originals[next];
        return _automaton.Accepts[next] is [< Accept.FirstBranch]
            && _classesPastAscii.TrueForAll(each => _automaton.Transitions[state][each] == next && _automaton.Transitions[original][each] == original)
            && original != Automaton.Dead ? next : Automaton.Dead;
    }

    private int LoopOf(int state, bool isPlain)
    {
        var row = _automaton.Transitions[state];
        if (state == Automaton.Dead || state >= _shortcuts.FirstTwin || Array.IndexOf(row, state) < 0)
        {
            return isPlain && Array.TrueForAll(row, next => next == Automaton.Dead || next >= _shortcuts.FirstTwin) ? DfaLayout.LeadsNowhere : DfaLayout.NoLoop;
        }

        // A search must pass no place where the match could end, unless it could just as well end at each later one.
        bool IsPassed(int next) => row[next] == state && (isPlain || _automaton.AcceptBefore(state, next) == Accept.None);
        var (loop, listsStops) = (new char[DfaLayout.LoopLength], _classesPastAscii.TrueForAll(IsPassed));
        for (var unit = 0; unit < DfaLayout.AsciiCount; unit++)
        {
            loop[unit % 16 / 2] |= (char)(IsPassed(_asciiClasses[unit]) == listsStops ? 0 : 1 << ((unit / 16) + (unit % 2 * 8)));
        }

        loop[DfaLayout.LoopLength - 1] = listsStops ? char.MaxValue : '\0';
        return DfaLayout.FirstLoop + _loops.Of(new string(loop));
    }
}
