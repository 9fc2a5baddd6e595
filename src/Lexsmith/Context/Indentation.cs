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

    /// <summary>Gives the code that a token is to have, after adding the empty tokens that come before it.</summary>
    public ushort Pass<TUnit>(OutcomeTable outcomes, Outcome token, ReadOnlySpan<TUnit> text, int start, TokenBuffer output)
        where TUnit : unmanaged
    {
        if (token.BlankLineCode != 0)
        {
            var code = HasToken ? token.Code : token.BlankLineCode;
            Enter(Progress.InBlanks);
            return code;
        }

        Measure(text);
        if (!HasToken && token.OpensLine)
        {
            ChangeLevel(outcomes, start, output);
            Enter(Progress.HasToken);
        }

        return token.Code;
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
            (_line, _width) = unit is ' ' or '\t' ? (_line, LineWidths.After(_width, unit)) : unit == '\f' ? (_line, 0) : (Progress.AfterBlanks, _width);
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
    }

    private void Enter(Progress line) => (_line, _width, _isClosing) = (line, 0, false);

    private void ChangeLevel(OutcomeTable outcomes, int position, TokenBuffer output)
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
    }
}
