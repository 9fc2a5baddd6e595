using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine.Context;

/// <summary>Carries out <c>indent</c> on runs of tokens: adds <c>Indent</c> and <c>Dedent</c>, and makes trivia of a blank line's end.</summary>
internal sealed class Indenter
{
    private const int TabWidth = 8;

    public enum Progress
    {
        InBlanks,
        AfterBlanks,
        HasToken,
    }

    /// <summary>The widths of the open levels, without the outermost, which is 0.</summary>
    public SharedStack Levels { get; } = new();

    public Progress Line { get; set; }

    /// <summary>The width of the line's blanks so far; 0 once the line has a token.</summary>
    public int Width { get; set; }

    /// <summary>Whether some of the line's <c>Dedent</c>s have been given already, so that it cannot open a level.</summary>
    public bool IsClosing { get; set; }

    private int Level => Levels.Count == 0 ? 0 : Levels.Top;

    public void Run<TUnit>(OutcomeTable outcomes, ReadOnlySpan<TUnit> text, TokenRun input, TokenRun output)
        where TUnit : unmanaged
    {
        var codes = input.Codes.AsSpan(0, input.Count);
        var (measured, copied) = (input.Bounds[0], 0);
        output.Restart(measured);
        for (var index = 0; index < codes.Length; index++)
        {
            if (Line == Progress.HasToken)
            {
                if ((index = NextLineEnd(outcomes, codes, index)) == codes.Length)
                {
                    break;
                }

                (Line, measured) = (Progress.InBlanks, input.Bounds[index + 1]);
            }
            else if (outcomes.BlankLineCodes[codes[index]] is not 0 and var blankLineEnd)
            {
                codes[index] = blankLineEnd;
                (Line, Width, IsClosing, measured) = (Progress.InBlanks, 0, false, input.Bounds[index + 1]);
            }
            else if (outcomes.Kept.Contains(codes[index]) && outcomes[codes[index]].Rule is not { IsNewLine: true })
            {
                Measure(text[measured..input.Bounds[index + 1]]);
                if (Width != Level)
                {
                    output.AddRange(input, copied, index - copied);
                    copied = index;
                    ChangeLevel(outcomes, output);
                }

                (Line, Width, IsClosing) = (Progress.HasToken, 0, false);
            }
        }

        Measure(text[measured..input.End]);
        output.AddRange(input, copied, codes.Length - copied);
    }

    /// <summary>Takes note of text that the caller has read without making tokens of it.</summary>
    public void Skip<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var lineStart = text.Length;
        while (lineStart > 0 && Units.At(text, lineStart - 1) is not ('\r' or '\n'))
        {
            lineStart--;
        }

        (Line, Width, IsClosing) = lineStart > 0 ? (Progress.InBlanks, 0, false) : (Line, Width, false);
        Measure(text[lineStart..]);
        (Line, Width) = Line == Progress.AfterBlanks ? (Progress.HasToken, 0) : (Line, Width);
    }

    public void Finish(OutcomeTable outcomes, TokenRun output)
    {
        if (Line == Progress.HasToken)
        {
            output.AddEmpty(outcomes.FinalLineEnd);
        }

        (Line, Width) = (Progress.InBlanks, 0);
        ChangeLevel(outcomes, output);
    }

    private static int NextLineEnd(OutcomeTable outcomes, ReadOnlySpan<ushort> codes, int index)
    {
        if (outcomes.HasOneLineEnd)
        {
            return codes[index..].IndexOf(outcomes.FinalLineEnd) is >= 0 and var distance ? index + distance : codes.Length;
        }

        while (index < codes.Length && outcomes.BlankLineCodes[codes[index]] == 0)
        {
            index++;
        }

        return index;
    }

    private void Measure<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if (Line != Progress.InBlanks)
        {
            return;
        }

        long width = Width;
        for (var position = 0; position < text.Length; position++)
        {
            var unit = Units.At(text, position);
            if (unit == ' ')
            {
                width++;
            }
            else if (unit is '\t' or '\f')
            {
                width = unit == '\t' ? width + TabWidth - (width % TabWidth) : 0;
            }
            else
            {
                Line = Progress.AfterBlanks;
                break;
            }
        }

        Width = (int)Math.Min(width, int.MaxValue);
    }

    private void ChangeLevel(OutcomeTable outcomes, TokenRun output)
    {
        if (Width > Level && !IsClosing)
        {
            Levels.Push(Width);
            output.AddEmpty(outcomes.Indent);
            return;
        }

        for (; Width < Level; Levels.Pop())
        {
            output.AddEmpty(outcomes.Dedent);
        }

        if (Width != Level)
        {
            output.AddEmpty(outcomes.BadDedent);
        }
    }
}
