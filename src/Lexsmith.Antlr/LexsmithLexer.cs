using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using Lexsmith.Scanning;

namespace Lexsmith.Antlr;

/// <summary>
/// A faster base class for the lexer that ANTLR generates, which gives the same tokens and runs the same actions and predicates.
/// Derive from it in place of <see cref="Lexer"/>, and put <c>[Lexsmith.Lexer("X.g4")]</c> on a part of the generated class.
/// </summary>
public abstract class LexsmithLexer : Lexer
{
    // Lexer keeps these to itself, so every member that reads them is overridden here.
    private ICharStream _input;
    private Tuple<ITokenSource, ICharStream> _source;
    private int _tokenStart = -1;
    private int _tokenLine;
    private int _tokenColumn;
    private string? _text;

    /// <summary>Null while the lexer has a simulator of the user's own class, which then matches every token.</summary>
    private TableSimulator? _simulator;

    /// <summary>Prepares to read a stream, with the console for output.</summary>
    /// <param name="input">The characters.</param>
    protected LexsmithLexer(ICharStream input)
        : this(input, Console.Out, Console.Error)
    {
    }

    /// <summary>Prepares to read a stream.</summary>
    /// <param name="input">The characters.</param>
    /// <param name="output">Where actions may write.</param>
    /// <param name="errorOutput">Where errors are written.</param>
    protected LexsmithLexer(ICharStream input, TextWriter output, TextWriter errorOutput)
        : base(input, output, errorOutput) => (_input, _source) = (input, new(this, input));

    /// <inheritdoc/>
    public override LexerATNSimulator Interpreter
    {
        protected set
        {
            _simulator = value?.GetType() == typeof(LexerATNSimulator) ? new(this, value, GetLexsmithTables(value.atn)) : value as TableSimulator;
            base.Interpreter = _simulator ?? value;
        }
    }

    /// <inheritdoc/>
    public override int TokenStartCharIndex => _tokenStart;

    /// <inheritdoc/>
    public override int TokenStartLine => _tokenLine;

    /// <inheritdoc/>
    public override int TokenStartColumn => _tokenColumn;

    /// <inheritdoc/>
    [AllowNull]
    public override string Text
    {
        get => _text ?? Interpreter.GetText(_input);
        set => _text = value;
    }

    /// <inheritdoc/>
    public override IToken NextToken()
    {
        var input = _input ?? throw new InvalidOperationException("The lexer has no input stream.");

        // An unbuffered stream keeps the token's text while it is marked.
        var mark = input.Mark();
        try
        {
            while (!base.HitEOF)
            {
                if (MatchToken())
                {
                    if (base.Token is null)
                    {
                        Emit();
                    }

                    return base.Token!;
                }
            }

            EmitEOF();
            return base.Token;
        }
        finally
        {
            _input.Release(mark);
        }
    }

    /// <inheritdoc/>
    public override IToken Emit()
    {
        var token = base.TokenFactory.Create(_source, base.Type, _text, base.Channel, _tokenStart, CharIndex - 1, _tokenLine, _tokenColumn);
        Emit(token);
        return token;
    }

    /// <inheritdoc/>
    public override void NotifyListeners(LexerNoViableAltException e)
    {
        var text = GetErrorDisplay(_input.GetText(Interval.Of(_tokenStart, _input.Index)));
        ErrorListenerDispatch.SyntaxError(ErrorOutput, this, TokenConstants.InvalidType, _tokenLine, _tokenColumn, $"token recognition error at: '{text}'", e);
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        (_tokenStart, _tokenLine, _tokenColumn, _text) = (-1, -1, -1, null);
        base.Reset();
    }

    /// <inheritdoc/>
    public override void SetInputStream(ICharStream input)
    {
        base.SetInputStream(input);
        (_input, _source) = (input, new(this, input));
        _simulator?.ForgetInput();
    }

    /// <summary><c>[Lexsmith.Lexer]</c> on a part of ANTLR's class overrides this. It is not abstract, since many base classes of lexers are not.</summary>
    /// <param name="atn">The network of states that the lexer is to run.</param>
    /// <returns>Null if the tables were made from another.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual LexerDefinition? GetLexsmithTables(ATN atn) => throw new InvalidOperationException(
        $"{GetType().Name} derives from LexsmithLexer, but has no tables. In its namespace, add: [Lexsmith.Lexer] partial class {GetType().Name} {{ }}");

    /// <summary>Matches one rule, runs its actions, and notes whether the input has ended. Gives the rule's token type.</summary>
    private protected virtual int MatchRule(ICharStream input)
    {
        int type;
        try
        {
            type = _simulator?.MatchByTables(input, base.CurrentMode) ?? Interpreter.Match(input, base.CurrentMode);
        }
        catch (LexerNoViableAltException failure)
        {
            NotifyListeners(failure);
            Recover(failure);
            type = TokenTypes.Skip;
        }

        // An action may have changed the stream.
        if (_input.LA(1) == IntStreamConstants.EOF)
        {
            base.HitEOF = true;
        }

        return type;
    }

    /// <summary>Matches rules until one has no <c>more</c>. False if that one is skipped.</summary>
    /// <remarks>ANTLR's own loop uses its fields, so this one goes past any override of their properties.</remarks>
    private bool MatchToken()
    {
        var position = base.Interpreter;
        (base.Token, base.Channel, _text) = (null, TokenConstants.DefaultChannel, null);
        (_tokenStart, _tokenLine, _tokenColumn) = (_input.Index, position.Line, position.Column);
        do
        {
            base.Type = TokenConstants.InvalidType;
            var type = MatchRule(_input);
            if (base.Type == TokenConstants.InvalidType)
            {
                base.Type = type;
            }
        }
        while (base.Type == TokenTypes.More);
        return base.Type != TokenTypes.Skip;
    }
}
