using System;
using System.Collections.Generic;
using System.IO;
using Antlr4.Runtime;

/// <summary>
/// The base class of the generated lexers, which notes all that their code can see. It is compiled with them, once on each of the two bases.
/// </summary>
public class Witness(ICharStream input, TextWriter output, TextWriter errors) : LexerBase(input, output, errors), IAntlrErrorListener<int>
{
    private readonly Queue<IToken> _queue = new();
    private int _steps;

    public override string[] RuleNames => [];

    public override IVocabulary Vocabulary => null;

    public override string GrammarFileName => "";

    private string State => $"<{Text}> {CharIndex} {Line}:{Column} {InputStream.LA(1)} from {TokenStartCharIndex} {TokenStartLine}:{TokenStartColumn}"
        + $" as {Type}/{Channel} in {CurrentMode} [{string.Join(' ', ModeStack)}] {HitEOF}";

    public void SyntaxError(TextWriter output, IRecognizer recognizer, int symbol, int line, int column, string message, RecognitionException e) =>
        Note($"error {line}:{column} {message} {recognizer == this} {((LexerNoViableAltException)e).StartIndex}");

    public override IToken NextToken()
    {
        if (_queue.Count == 0)
        {
            base.NextToken();
        }

        return _queue.Dequeue();
    }

    public override void Emit(IToken token)
    {
        base.Emit(token);
        _queue.Enqueue(token);
        Note("emit");
    }

    public override void Skip()
    {
        Note("skip");
        base.Skip();
    }

    public override void More()
    {
        Note("more");
        base.More();
    }

    /// <summary>A predicate that depends on the place. Lexsmith may leave out one at a token's start, so those are not noted.</summary>
    protected bool Ask(int number)
    {
        if (Text.Length > 0)
        {
            Note($"ask {number}");
        }

        return (number + CharIndex + Column + TokenStartLine) % 3 != 0;
    }

    protected void Act(int number)
    {
        Note($"act {number}");
        switch (number % 10)
        {
            case 0:
                Text = "other";
                break;
            case 1:
                (Type, Channel) = (40, 4);
                break;
            case 2:
                Skip();
                break;
            case 3 when InputStream.LA(1) != Eof:
                Interpreter.Consume((ICharStream)InputStream);
                break;
            case 4 when Text.Length > 1:
                InputStream.Seek(CharIndex - 1);
                break;
            case 5:
                Emit();
                (Line, Column) = (Line + 10, 0);
                break;
        }
    }

    private void Note(string what)
    {
        Output.WriteLine($"{what}: {State}");
        if (++_steps > 200 + (20 * CharIndex))
        {
            throw new TimeoutException("The lexer matches the empty text for ever.");
        }
    }
}
