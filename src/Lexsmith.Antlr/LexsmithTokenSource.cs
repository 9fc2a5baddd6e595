using Antlr4.Runtime;
using Antlr4.Runtime.Misc;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.Antlr;

/// <summary>
/// Gives an ANTLR parser the tokens of a Lexsmith lexer. For a lexer that was read from a <c>.g4</c> file they have ANTLR's numbers, channels and positions.
/// Kinds that no grammar or <c>vocabulary</c> numbers get the next free numbers, in their order.
/// </summary>
/// <example><c>new CommonTokenStream(new LexsmithTokenSource(MyLexer.Definition, text))</c></example>
public sealed class LexsmithTokenSource : ITokenSource
{
    private readonly LexerDefinition _lexer;
    private readonly string _text;
    private readonly (int Type, int Channel)[] _types;
    private readonly TextPosition _position;
    private readonly Tuple<ITokenSource, ICharStream> _source;
    private readonly List<IAntlrErrorListener<int>> _listeners = [ConsoleErrorListener<int>.Instance];

    // Both are null after the last token, when the scanner has gone back to its pool.
    private Scanner? _scanner;
    private TokenRun? _run;
    private int _next;
    private int _end;

    // Where the run began that is being scanned, if a callback can interrupt it.
    private (ScanState State, int Position)? _unfinishedRun;

    /// <summary>Prepares to scan a text. Positions count code points, as in a stream from <c>CharStreams.fromString</c>.</summary>
    /// <param name="lexer">The <c>Definition</c> of a generated lexer.</param>
    /// <param name="text">The whole input.</param>
    public LexsmithTokenSource(LexerDefinition lexer, string text)
        : this(lexer, StreamOf(text ?? throw new ArgumentNullException(nameof(text))), text)
    {
    }

    /// <summary>Prepares to scan all of a character stream. Positions count what the stream does: code points or UTF-16 units.</summary>
    /// <param name="lexer">The <c>Definition</c> of a generated lexer.</param>
    /// <param name="input">The whole input. It must know its size, which an <c>UnbufferedCharStream</c> does not.</param>
    public LexsmithTokenSource(LexerDefinition lexer, ICharStream input)
        : this(lexer, input ?? throw new ArgumentNullException(nameof(input)), input.Size == 0 ? "" : input.GetText(Interval.Of(0, input.Size - 1)))
    {
    }

    private LexsmithTokenSource(LexerDefinition lexer, ICharStream input, string text)
    {
        (_lexer, _text) = (lexer ?? throw new ArgumentNullException(nameof(lexer)), text);
        _types = TokenTypes.Of(lexer.Tables);
        _position = new(text, countsCodePoints: input.Size != text.Length);
        _source = new(this, input);
        _scanner = Scanner.Rent(lexer, keepTrivia: true);
    }

    /// <summary>The line at the end of the last token, from 1.</summary>
    public int Line => AtEndOfLastToken().Line;

    /// <summary>The column at the end of the last token, from 0.</summary>
    public int Column => AtEndOfLastToken().Column;

    /// <summary>The input.</summary>
    public ICharStream InputStream => _source.Item2;

    /// <summary>The name of the input.</summary>
    public string SourceName => InputStream.SourceName;

    /// <summary>Makes the tokens.</summary>
    public ITokenFactory TokenFactory { get; set; } = CommonTokenFactory.Default;

    /// <summary>Adds a listener for text that no rule matches. Its <c>recognizer</c> and exception are null.</summary>
    /// <param name="listener">The listener.</param>
    public void AddErrorListener(IAntlrErrorListener<int> listener) => _listeners.Add(listener ?? throw new ArgumentNullException(nameof(listener)));

    /// <summary>Removes all listeners. As in ANTLR, the first one writes to standard error.</summary>
    public void RemoveErrorListeners() => _listeners.Clear();

    /// <summary>Gives the next token that is not skipped. An <c>Error</c> token goes to the listeners instead.</summary>
    /// <returns>At the end of input, and ever after, a token of the type <c>EOF</c>.</returns>
    /// <exception cref="LexerException">Modes are nested past their limit.</exception>
    public IToken NextToken()
    {
        while ((_next < _run?.Count ? _run : NextRun()) is { } run)
        {
            var index = _next++;
            var (type, channel) = _types[run.Codes[index]];
            if (type == TokenTypes.Error)
            {
                Report(run, index);
            }
            else if (type != TokenTypes.Skipped)
            {
                return Create(type, channel, run.Bounds[index], run.Bounds[index + 1]);
            }
        }

        return Create(TokenConstants.EOF, TokenConstants.DefaultChannel, _text.Length, _text.Length);
    }

    // Without a pair, units are code points, and a stream of units is the cheaper one to make.
    private static ICharStream StreamOf(string text)
    {
#if NET
        var first = text.AsSpan().IndexOfAnyInRange('\uD800', '\uDFFF');
#else
        var first = 0;
#endif
        var hasPair = false;
        for (var index = first < 0 ? text.Length : first; index < text.Length; index++)
        {
            if (char.IsSurrogatePair(text, index))
            {
                (hasPair, index) = (true, index + 1);
            }
            else if (char.IsSurrogate(text[index]))
            {
                // ANTLR's stream of code points throws at a lone surrogate.
                return new AntlrInputStream(text);
            }
        }

        return hasPair ? CharStreams.fromString(text) : new AntlrInputStream(text);
    }

    /// <summary>The next batch that has tokens, or null at the end.</summary>
    private TokenRun? NextRun()
    {
        (_run, _next) = (null, 0);
        while (_scanner is { IsFinished: false } scanner)
        {
            // A callback that threw has left the scanner past tokens that it never gave.
            if (_unfinishedRun is { } start)
            {
                scanner.Restore(start.State, start.Position);
            }

            _unfinishedRun = scanner.Definition.Tables.UsesCallbacks ? (scanner.Save(), scanner.Position) : null;
            var run = scanner.NextRun(_text.AsSpan(), isFinal: true, int.MaxValue);
            _unfinishedRun = null;
            if (run.Count > 0)
            {
                return _run = run;
            }

            if (scanner.Obstacle is { } obstacle)
            {
                throw ScanErrors.At(_text.AsSpan(), scanner.Position, obstacle);
            }
        }

        _scanner?.Return();
        _scanner = null;
        return null;
    }

    private IToken Create(int type, int channel, int start, int end)
    {
        var first = _position.MoveTo(start);
        _end = end;
        return TokenFactory.Create(_source, type, null, channel, first, _position.IndexOf(end) - 1, _position.Line, _position.Column);
    }

    private void Report(TokenRun run, int index)
    {
        var (start, end, outcomes) = (run.Bounds[index], run.Bounds[index + 1], _lexer.Tables.Outcomes);
        _position.MoveTo(_end = start);
        var (line, column, outcome) = (_position.Line, _position.Column, outcomes[run.Codes[index]]);
        var text = _text.Substring(start, end - start).Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t");
        var message = outcome.Rule is { ErrorMessage: null } ? $"token recognition error at: '{text}'"
            : (outcome.Code == outcomes.Failed ? TokenMessage.Find(run.Messages, end) : null) ?? outcome.ErrorMessage;
        foreach (var listener in _listeners)
        {
            listener.SyntaxError(Console.Error, null, TokenConstants.InvalidType, line, column, message, null);
        }
    }

    private TextPosition AtEndOfLastToken()
    {
        _position.MoveTo(_end);
        return _position;
    }
}
