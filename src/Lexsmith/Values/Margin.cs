using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>A <c>margin</c> statement: a pass that takes the indentation off the lines of a value.</summary>
internal sealed class Margin(ref TableReader reader, Dfa dfa) : TextStep
{
    private readonly bool _followsClose = reader.Flag();
    private readonly ValuePattern _blanks = new(dfa, reader.Number());
    private readonly ValuePattern _restOfLine = new(dfa, reader.Number());

    public override void Run(ref Rewrite rewrite, Rule rule, bool undoesDoubling)
    {
        // The first and last lines of a quote or fence are those of its delimiters.
        var isDelimited = _followsClose || rule.Extent is Extent.Quote or Extent.Fence;
        var lines = Split(rewrite.Text);
        if (isDelimited && lines.Count == 1)
        {
            return;
        }

        if (_followsClose)
        {
            RemoveThatOfClose(ref rewrite, lines);
        }
        else
        {
            RemoveCommon(ref rewrite, lines, isDelimited);
        }
    }

    private static void RemoveCommon(ref Rewrite rewrite, List<Line> lines, bool isDelimited)
    {
        var width = int.MaxValue;
        if (isDelimited)
        {
            rewrite.Replace(0, lines[0].IsBlank ? lines[1].Start : 0, "");
            lines.RemoveAt(0);
            width = lines[^1].Indentation;
        }

        foreach (var line in lines)
        {
            width = line.IsBlank ? width : Math.Min(width, line.Indentation);
        }

        foreach (var line in lines)
        {
            rewrite.Replace(line.Start, line.Start + Math.Min(width, line.Indentation), "");
        }
    }

    private static void RemoveThatOfClose(ref Rewrite rewrite, List<Line> lines)
    {
        var (first, last) = (lines[0], lines[^1]);
        if (!first.IsBlank || !last.IsBlank)
        {
            var line = first.IsBlank ? last : first;
            rewrite.Fail(line.Start + line.Indentation, $"text of several lines cannot share one with its {(first.IsBlank ? "closing" : "opening")} delimiter");
            return;
        }

        var margin = rewrite.Text[last.Start..];
        rewrite.Replace(0, lines[1].Start, "");
        for (var index = 1; index < lines.Count - 1; index++)
        {
            var line = lines[index];
            var width = line.IsBlank ? Math.Min(margin.Length, line.Indentation) : margin.Length;
            if (!rewrite.Text[line.Start..line.End].StartsWith(margin[..width]))
            {
                rewrite.Fail(line.Start, "the line does not start with the blanks that stand before the closing delimiter");
                return;
            }

            rewrite.Replace(line.Start, line.Start + width, "");
        }

        rewrite.Replace(lines.Count == 2 ? last.Start : lines[^2].End, last.End, "");
    }

    private List<Line> Split(ReadOnlySpan<char> text)
    {
        var lines = new List<Line>();
        for (var start = 0; start <= text.Length;)
        {
            var end = _restOfLine.MatchEnd(text, start);
            lines.Add(new(start, _blanks.MatchEnd(text[..end], start) - start, end));
            start = end + (text[end..] is ['\r', '\n', ..] ? 2 : 1);
        }

        return lines;
    }

    /// <summary>A line without its line end.</summary>
    private readonly struct Line(int start, int indentation, int end)
    {
        public int Start { get; } = start;

        public int Indentation { get; } = indentation;

        public int End { get; } = end;

        public bool IsBlank => Start + Indentation == End;
    }
}
