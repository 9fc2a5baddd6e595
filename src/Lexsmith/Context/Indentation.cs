using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>Carries out <c>indent</c>: adds <c>Indent</c> and <c>Dedent</c>, and makes trivia of a blank line's end.</summary>
internal record struct Indentation
{
    // The widths of the open levels, without the outermost, which is 0.
    private SharedStack? _levels;

    // The width of the line's blanks so far; 0 once the line has a token.
    private int _width;
    private Progress _line;

    // Whether a parser has taken some of the line's Dedents, so that it cannot open a level.
    private bool _isClosing;

    private enum Progress : byte
    {
        InBlanks,
        AfterBlanks,
        HasToken,
    }

    /// <summary>Whether the line has a token, after which only a line end matters.</summary>
    public readonly bool HasToken => _line == Progress.HasToken;

    private readonly int Level => (int)(_levels?.Item ?? 0);

    /// <summary>Takes note of a line end, and tells whether the line had a token.</summary>
    public bool EndLine()
    {
        var hadToken = HasToken;
        Enter(Progress.InBlanks);
        return hadToken;
    }

    /// <summary>Takes note of any other token, and tells whether <see cref="ChangeLevel"/> must come before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PassToken<TUnit>(Outcome token, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        Measure(text);
        if (HasToken || !token.OpensLine || _width != Level)
        {
            return !HasToken && token.OpensLine;
        }

        Enter(Progress.HasToken);
        return false;
    }

    public void PassRawText<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var lineStart = Units.LastLineStart(text);
        (_line, _width, _isClosing) = lineStart > 0 ? (Progress.InBlanks, 0, false) : (_line, _width, false);
        Measure(text[lineStart..]);
        if (_line == Progress.AfterBlanks)
        {
            Enter(Progress.HasToken);
        }
    }

    /// <summary>Takes note of a <c>Dedent</c> that a parser has taken without the token after it.</summary>
    public void PassDedent() => (_levels, _isClosing) = (_levels?.Below, true);

    /// <summary>Goes on measuring the line's blanks.</summary>
    public void Measure<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        for (var position = 0; _line == Progress.InBlanks && position < text.Length; position++)
        {
            var unit = Units.At(text, position);
            if (unit == ' ')
            {
                var spaces = Units.CountSpaces(text[position..]);
                (_width, position) = ((int)Math.Min(int.MaxValue, (long)_width + spaces), position + spaces - 1);
            }
            else
            {
                (_line, _width) = unit == '\t' ? (_line, LineWidths.After(_width, unit)) : unit == '\f' ? (_line, 0) : (Progress.AfterBlanks, _width);
            }
        }
    }

    /// <summary>Adds the tokens for the end of input.</summary>
    public void Finish(OutcomeTable outcomes, int position, TokenBuffer output)
    {
        if (HasToken)
        {
            output.Add(outcomes.FinalLineEnd, position, position);
        }

        Enter(Progress.InBlanks);
        ChangeLevel(outcomes, position, output);
        Enter(Progress.InBlanks);
    }

    /// <summary>Adds the empty tokens that lead to the line's width.</summary>
    public void ChangeLevel(OutcomeTable outcomes, int position, TokenBuffer output)
    {
        if (_width > Level && !_isClosing)
        {
            _levels = SharedStack.Push(_levels, _width);
            output.Add(outcomes.Indent, position, position);
        }

        for (; _width < Level; _levels = _levels!.Below)
        {
            output.Add(outcomes.Dedent, position, position);
        }

        if (_width != Level)
        {
            output.Add(outcomes.BadDedent, position, position);
        }

        Enter(Progress.HasToken);
    }

    private void Enter(Progress line)
    {
        _line = line;
        _width = 0;
        _isClosing = false;
    }
}
