using Antlr4.Runtime;
using Antlr4.Runtime.Misc;
using Lexsmith.CompilerServices;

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
    private List<(int Start, int End, ushort Code)>? _tokens;
    private int _next;
    private int _end;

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
        for (_tokens ??= Scan(); _next < _tokens.Count;)
        {
            var (start, end, code) = _tokens[_next++];
            var (type, channel) = _types[code];
            if (type != TokenTypes.Error)
            {
                return Create(type, channel, start, end);
            }

            Report(start, end, code);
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

    /// <summary>A parser keeps all its tokens, so one scan of the whole text adds little memory and keeps the scanner in its fastest loop.</summary>
    private List<(int Start, int End, ushort Code)> Scan()
    {
        var (tokens, types) = (new List<(int, int, ushort)>(_text.Length / 4), _types);
        using var scanner = new SpanScanner<char>(_lexer, _text.AsSpan(), ScanOptions.KeepTrivia);
        while (scanner.MoveNext())
        {
            var token = scanner.Current;
            if (types[token.Outcome].Type != TokenTypes.Skipped)
            {
                tokens.Add((token.Start, token.Start + token.Length, token.Outcome));
            }
        }

        return tokens;
    }

    private IToken Create(int type, int channel, int start, int end)
    {
        var first = _position.MoveTo(start);
        _end = end;
        return TokenFactory.Create(_source, type, null, channel, first, _position.IndexOf(end) - 1, _position.Line, _position.Column);
    }

    private void Report(int start, int end, ushort code)
    {
        _position.MoveTo(_end = start);
        var (line, column, outcome) = (_position.Line, _position.Column, _lexer.Tables.Outcomes[code]);
        var text = _text.Substring(start, end - start).Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t");
        var message = outcome.Rule is { ErrorMessage: null } ? $"token recognition error at: '{text}'" : outcome.ErrorMessage;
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
