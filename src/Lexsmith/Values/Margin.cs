using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>A <c>margin</c> statement: a pass that takes the indentation off the lines of a value.</summary>
internal sealed class Margin(ref TableReader reader, Dfa dfa) : TextStep
{
    private readonly MarginShape _shape = (MarginShape)reader.Number();
    private readonly ValuePattern _blanks = new(dfa, reader.Number());
    private readonly ValuePattern _restOfLine = new(dfa, reader.Number());

    public override bool MayStart(int unit, bool isFirst) => isFirst ? _blanks.MayStart(unit) : _restOfLine.MayStart(unit, starts: false);

    public override void Run(ref Rewrite rewrite, Rule rule)
    {
        // The first and last lines of a quote or fence are those of its delimiters.
        var isDelimited = _shape == MarginShape.Closing || rule.Extent is Extent.Quote or Extent.Fence;
        var text = rewrite.Text;
        var first = LineAt(text, 0);
        if (isDelimited && first.End == text.Length && _shape != MarginShape.Trimmed)
        {
            return;
        }

        // The lines from start to end stay. Those from the first inner one on have the margin.
        var inner = isDelimited ? first.Next : 0;
        var (width, last, textStart, textEnd) = (int.MaxValue, first, text.Length, text.Length);
        for (var line = first; line.Start <= text.Length; line = LineAt(text, line.Next))
        {
            last = line;
            if (!line.IsBlank)
            {
                (width, textStart, textEnd) = (line.Start < inner ? width : Math.Min(width, line.Indentation), Math.Min(textStart, line.Start), line.End);
            }
        }

        var (start, end) = (first.IsBlank ? inner : 0, text.Length);
        if (_shape == MarginShape.Trimmed)
        {
            (start, end) = (textStart, textEnd);
        }
        else if (_shape == MarginShape.Common)
        {
            width = isDelimited ? Math.Min(width, last.Indentation) : width;
        }
        else if (first.IsBlank && last.IsBlank)
        {
            (width, end) = (last.Indentation, Math.Max(inner, last.Start - (text[..last.Start] is [.., '\r', '\n'] ? 2 : 1)));
        }
        else
        {
            var (line, side) = first.IsBlank ? (last, "closing") : (first, "opening");
            rewrite.Fail(line.Start + line.Indentation, rewrite.Explains ? $"text of several lines cannot share one with its {side} delimiter" : "");
            return;
        }

        rewrite.Replace(0, start, "".AsSpan());
        for (var line = LineAt(text, Math.Max(start, inner)); line.Start < end; line = LineAt(text, line.Next))
        {
            var taken = Math.Min(width, line.Indentation);
            if (_shape == MarginShape.Closing && !text[line.Start..line.End].StartsWith(text.Slice(last.Start, line.IsBlank ? taken : width)))
            {
                rewrite.Fail(line.Start, "the line does not start with the blanks that stand before the closing delimiter");
            }

            rewrite.Replace(line.Start, line.Start + taken, "".AsSpan());
        }

        rewrite.Replace(end, text.Length, "".AsSpan());
    }

    private Line LineAt(ReadOnlySpan<char> text, int start)
    {
        var end = Starters.Next(text, start);
        end = end < text.Length && text[end] >= Starters.Others ? _restOfLine.MatchEnd(text, end) : end;
        return start > text.Length ? new(start, 0, start, start)
            : new(start, _blanks.MatchEnd(text[..end], start) - start, end, end + (text[end..] is ['\r', '\n', ..] ? 2 : 1));
    }

    /// <summary>A line, which ends before its line end. The next one starts after that.</summary>
    private readonly record struct Line(int Start, int Indentation, int End, int Next)
    {
        public bool IsBlank => Start + Indentation == End;
    }
}
