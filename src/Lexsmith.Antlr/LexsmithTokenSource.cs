using System.Text;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Lexsmith.Scanning;

namespace Lexsmith.Antlr;

/// <summary>
/// Gives an ANTLR parser the tokens of a Lexsmith lexer. For a lexer that was read from a <c>.g4</c> file they have ANTLR's numbers, channels and positions.
/// Kinds that no grammar or <c>vocabulary</c> numbers get the next free numbers, in their order. Only the lexer's rules change its mode.
/// </summary>
/// <example><c>new CommonTokenStream(new LexsmithTokenSource(MyLexer.Definition, text))</c></example>
public sealed class LexsmithTokenSource : LexsmithLexer
{
    /// <summary>The tables have no surrogates. The sets that span them, such as <c>[\u0080-\uFFFF]</c> and <c>~'x'</c>, have this too.</summary>
    private const char SurrogateStandIn = '\uFFFE';

    private static readonly ATN NoNetwork = new(ATNType.Lexer, 0) { ruleToStopState = [] };

    private readonly LexerDefinition _lexer;
    private readonly TableSimulator _position;
    private IVocabulary? _vocabulary;

    // The scan, of a text that is the rest of the stream from where it began; how far it is in that text; and the stream's index there.
    private Engine? _scan;
    private string _text = "";
    private bool _countsPairsOnce;
    private int _offset;
    private int _index;
    private LineCounter _lines;

    /// <summary>Prepares to scan a text. Positions count code points, as in a stream from <c>CharStreams.fromString</c>.</summary>
    /// <param name="lexer">The <c>Definition</c> of a generated lexer.</param>
    /// <param name="text">The whole input.</param>
    public LexsmithTokenSource(LexerDefinition lexer, string text)
        : this(lexer, StreamOf(text ?? throw new ArgumentNullException(nameof(text)))) => Begin(text, InputStream);

    /// <summary>Prepares to scan a character stream from its index on. Positions count what the stream does: code points or UTF-16 units.</summary>
    /// <param name="lexer">The <c>Definition</c> of a generated lexer.</param>
    /// <param name="input">The input. It must know its size, which an <c>UnbufferedCharStream</c> does not.</param>
    public LexsmithTokenSource(LexerDefinition lexer, ICharStream input)
        : base(input ?? throw new ArgumentNullException(nameof(input)))
    {
        _lexer = lexer ?? throw new ArgumentNullException(nameof(lexer));
        Interpreter = new LexerATNSimulator(this, NoNetwork, [], null);
        _position = (TableSimulator)Interpreter;
    }

    /// <summary>The input.</summary>
    public new ICharStream InputStream => ((ITokenSource)this).InputStream;

    /// <summary>The names and literals of the token numbers.</summary>
    public override IVocabulary Vocabulary => _vocabulary ??= ListKinds();

    /// <summary>The token number of each name and literal.</summary>
    public override IDictionary<string, int> TokenTypeMap => Engine.KindsOf(_lexer)
        .SelectMany(kind => new[] { kind.Name, Vocabulary.GetLiteralName(kind.Type) }.OfType<string>(), (kind, name) => (name, kind.Type))
        .Append((name: "EOF", Type: TokenConstants.EOF)).GroupBy(each => each.name).ToDictionary(same => same.Key, same => same.Last().Type);

    /// <summary>The names of the kinds.</summary>
    public override string[] RuleNames => [.. Engine.KindsOf(_lexer).Select(kind => kind.Name)];

    /// <summary>Empty, since the tables do not name their source.</summary>
    public override string GrammarFileName => "";

    /// <summary>Not supported. To work with modes, derive ANTLR's class from <see cref="LexsmithLexer"/>.</summary>
    public override int CurrentMode
    {
        get => throw NoModes();
        set => throw NoModes();
    }

    /// <inheritdoc cref="CurrentMode"/>
    public override void Mode(int m) => throw NoModes();

    /// <inheritdoc cref="CurrentMode"/>
    public override int PopMode() => throw NoModes();

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _scan = null;
    }

    /// <inheritdoc/>
    protected override LexerDefinition? GetLexsmithTables(ATN atn) => null;

    private protected override int MatchRule(ICharStream input)
    {
        if (_scan is null || input.Index != _index)
        {
            Begin(Read(input), input);
        }

        if (!_scan!.TryTake(out var type, out var channel, out var end))
        {
            HitEOF = true;
            return TokenTypes.Skip;
        }

        var (start, count) = (_offset, end - _offset - (_countsPairsOnce ? CountPairs(_offset, end) : 0));
        _position.StartAt(_index);
        (_offset, _index, Channel) = (end, _index + count, channel);
        if (type == TokenConstants.InvalidType)
        {
            Report(input, start, count);
            return TokenTypes.Skip;
        }

        Pass(input, start);
        return type;
    }

    private static NotSupportedException NoModes() =>
        new("Only the rules of a LexsmithTokenSource know its mode. To work with modes, derive ANTLR's class from LexsmithLexer.");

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

    /// <summary>Reads by <c>LA</c>, since a stream may change case there. A grammar takes the units of a pair one by one, and other specs together.</summary>
    private string Read(ICharStream input)
    {
#if NET
        var text = string.Create(input.Size - input.Index, input, static (units, stream) => stream.ReadAhead(units, SurrogateStandIn));
#else
        var units = new char[input.Size - input.Index];
        input.ReadAhead(units, SurrogateStandIn);
        var text = new string(units);
#endif
        var (mended, copied, keepsHalves) = (new StringBuilder(), 0, !Engine.HasVocabulary(_lexer));
        for (var found = text.IndexOf(SurrogateStandIn); found >= 0; found = text.IndexOf(SurrogateStandIn, found + 1))
        {
            if (input.LA(found + 1) is var character && (character > char.MaxValue || keepsHalves))
            {
                mended.Append(text, copied, found - copied).Append(character > char.MaxValue ? char.ConvertFromUtf32(character) : ((char)character).ToString());
                copied = found + 1;
            }
        }

        return copied == 0 ? text : mended.Append(text, copied, text.Length - copied).ToString();
    }

    private void Begin(string text, ICharStream input)
    {
        (_scan, _text, _offset, _lines) = (new(_lexer, text), text, 0, default);
        (_index, _countsPairsOnce) = (input.Index, text.Length != input.Size - input.Index);
    }

    /// <summary>Moves the stream, the line and the column past the last token, which starts at this offset of the text.</summary>
    private void Pass(ICharStream input, int start)
    {
        _lines.Pass(_text.AsSpan(), start, _offset, _position);
        if (_countsPairsOnce)
        {
            _position.Column -= CountPairs(Math.Max(start, _offset - _position.Column), _offset);
        }

        input.MoveTo(_index);
    }

    private int CountPairs(int start, int end)
    {
        var count = 0;
        foreach (var unit in _text.AsSpan(start, end - start))
        {
            count += char.IsLowSurrogate(unit) ? 1 : 0;
        }

        return count;
    }

    /// <summary>The listeners find the stream at the error, and the scan goes on after it even if one throws.</summary>
    private void Report(ICharStream input, int start, int count)
    {
        // Not GetErrorDisplay, which throws at a lone surrogate.
        string Unmatched() => input.GetText(new(input.Index, input.Index + count - 1)).Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t");
        var message = _scan!.ErrorMessage ?? $"token recognition error at: '{Unmatched()}'";
        try
        {
            var failure = new LexerNoViableAltException(this, input, input.Index, new ATNConfigSet());
            ErrorListenerDispatch.SyntaxError(ErrorOutput, this, TokenConstants.InvalidType, Line, Column, message, failure);
        }
        finally
        {
            Pass(input, start);
        }
    }

    private Vocabulary ListKinds()
    {
        var kinds = Engine.KindsOf(_lexer).ToList();
        var count = kinds.Select(kind => kind.Type).DefaultIfEmpty().Max() + 1;
        var (literals, names) = (new string?[count], new string?[count]);
        foreach (var (type, name, displayName) in kinds)
        {
            (literals[type], names[type]) = (displayName is ['\'', ..] ? displayName : null, name);
        }

        return new(literals, names);
    }
}
