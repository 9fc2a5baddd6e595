#if NET
using System.Runtime.Intrinsics;
#endif
using Lexsmith.Buffers;
using Lexsmith.Kernels;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>Carries out <c>indent</c> on runs of tokens: adds <c>Indent</c> and <c>Dedent</c>, and makes trivia of a blank line's end.</summary>
internal sealed class Indenter
{
    private const int TabWidth = 8;

    private readonly CodeFinder _finder = new();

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

    public void Run<TUnit>(OutcomeTable outcomes, KernelSet kernels, ReadOnlySpan<TUnit> text, TokenRun input, TokenRun output)
        where TUnit : unmanaged
    {
        var (bounds, codes, index, copied) = (input.Bounds, input.Codes, 0, 0);
        var lineEnds = _finder.Find(kernels, input, 0, outcomes.LineEnds);
        output.Restart(bounds[0]);
#if NET
        var nextTry = kernels is VectorKernels && Vector256.IsHardwareAccelerated ? 1 : int.MaxValue;
#endif
        for (var line = 0; line <= lineEnds.Length; line++)
        {
#if NET
            if (line >= nextTry && index == lineEnds[line - 1] + 1)
            {
                output.AddRange(input, copied, index - copied);
                var regular = RegularLines.Run(outcomes, text, input, index, lineEnds[line..], Levels, output);
                (line, nextTry) = (line + regular, regular == 0 ? line + RegularLines.LinesBetweenTries : nextTry);
                copied = index = lineEnds[line - 1] + 1;
            }
#endif

            var end = line < lineEnds.Length ? lineEnds[line] : input.Count;
            if (line < lineEnds.Length && outcomes.BlankLineCodes[codes[end]] == 0)
            {
                // A code that merely lies between those of two line ends.
                continue;
            }

            var lineStart = bounds[index];
            while (Line != Progress.HasToken && index < end && !outcomes.OpensLine[codes[index]])
            {
                index++;
            }

            Measure(text[lineStart..], bounds[Math.Min(index + 1, end)] - lineStart);
            if (Line != Progress.HasToken && index < end)
            {
                if (Width != Level)
                {
                    output.AddRange(input, copied, index - copied);
                    copied = index;
                }

                OpenLine(outcomes, output);
            }

            if (line < lineEnds.Length)
            {
                (codes[end], index) = (EndLine(outcomes, codes[end]), end + 1);
            }
        }

        output.AddRange(input, copied, input.Count - copied);
    }

    public void Restore(ScanState state)
    {
        (Line, Width, IsClosing) = (state.Line, state.Width, state.IsClosing);
        Levels.Restore(state.Levels);
    }

    /// <summary>Before a token that is no trivia: if it is its line's first, adds the tokens that change the level to the width measured.</summary>
    public void OpenLine(OutcomeTable outcomes, TokenRun output)
    {
        if (Line != Progress.HasToken && Width != Level)
        {
            ChangeLevel(outcomes, output);
        }

        (Line, Width, IsClosing) = (Progress.HasToken, 0, false);
    }

    /// <summary>Passes a line end, and gives its code, which on a blank line is that of trivia.</summary>
    public ushort EndLine(OutcomeTable outcomes, ushort code)
    {
        code = Line == Progress.HasToken ? code : outcomes.BlankLineCodes[code];
        (Line, Width, IsClosing) = (Progress.InBlanks, 0, false);
        return code;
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
        Measure(text[lineStart..], text.Length - lineStart);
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

    /// <summary>Goes on measuring the line's blanks over the first units of a text.</summary>
    public void Measure<TUnit>(ReadOnlySpan<TUnit> text, int length)
        where TUnit : unmanaged
    {
        if (Line != Progress.InBlanks)
        {
            return;
        }

        var (position, width) = (0, (long)Width);
        for (; position < length && Units.At(text, position) is (' ' or '\t' or '\f') and var blank; position++)
        {
            width = blank == ' ' ? width + 1 : blank == '\t' ? width + TabWidth - (width % TabWidth) : 0;
        }

        (Line, Width) = (position < length ? Progress.AfterBlanks : Line, (int)Math.Min(width, int.MaxValue));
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
