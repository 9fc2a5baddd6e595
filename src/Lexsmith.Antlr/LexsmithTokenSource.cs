using System.Text;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Lexsmith.CompilerServices;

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

        var text = _text.AsSpan(_offset, end - _offset);
        var count = _countsPairsOnce ? CountCodePoints(text) : text.Length;
        (_offset, _index, Channel) = (end, _index + count, channel);
        try
        {
            return type != TokenConstants.InvalidType ? type : Report(input, count, _scan.ErrorMessage);
        }
        finally
        {
            _position.MovePast(input, text, count);
        }
    }

    private static NotSupportedException NoModes() =>
        new("Only the rules of a LexsmithTokenSource know its mode. To work with modes, derive ANTLR's class from LexsmithLexer.");

    private static int CountCodePoints(ReadOnlySpan<char> text)
    {
        var count = 0;
        foreach (var unit in text)
        {
            count += char.IsLowSurrogate(unit) ? 0 : 1;
        }

        return count;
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

    /// <summary>Reads by <c>LA</c>, since a stream may change case there. A grammar takes the units of a pair one by one, and other specs together.</summary>
    private string Read(ICharStream input)
    {
        var (count, splitsPairs) = (input.Size - input.Index, Engine.HasVocabulary(_lexer));
        var text = new StringBuilder(count);
        for (var ahead = 1; ahead <= count; ahead++)
        {
            var character = input.LA(ahead);
            _ = character > char.MaxValue ? text.Append(char.ConvertFromUtf32(character))
                : text.Append(splitsPairs && char.IsSurrogate((char)character) ? SurrogateStandIn : (char)character);
        }

        return text.ToString();
    }

    private void Begin(string text, ICharStream input) =>
        (_scan, _text, _offset, _index, _countsPairsOnce) = (new(_lexer, text), text, 0, input.Index, text.Length != input.Size - input.Index);

    private int Report(ICharStream input, int count, string? message)
    {
        // Not GetErrorDisplay, which throws at a lone surrogate.
        var text = message is null ? input.GetText(new(input.Index, input.Index + count - 1)) : "";
        message ??= $"token recognition error at: '{text.Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t")}'";
        _position.MovePast(input, [], 0);
        var failure = new LexerNoViableAltException(this, input, input.Index, new ATNConfigSet());
        ErrorListenerDispatch.SyntaxError(ErrorOutput, this, TokenConstants.InvalidType, Line, Column, message, failure);
        return TokenTypes.Skip;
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
