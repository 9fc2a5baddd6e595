using System.Text;

namespace Lexsmith.Classic;

/// <summary>
/// Java's <c>java.io.StreamTokenizer</c>: cuts text into words, numbers, quoted strings and single characters, by settings that may change between tokens.
/// It reads ahead of its tokens, so leave the reader to it.
/// </summary>
public partial class StreamTokenizer
{
    /// <summary>The token type at the end of the input; Java's <c>TT_EOF</c>.</summary>
    public const int EndOfInput = -1;

    /// <summary>The token type of a line end, if those are significant; Java's <c>TT_EOL</c>.</summary>
    public const int EndOfLine = '\n';

    /// <summary>The token type of a number; Java's <c>TT_NUMBER</c>.</summary>
    public const int Number = -2;

    /// <summary>The token type of a word; Java's <c>TT_WORD</c>.</summary>
    public const int Word = -3;

    private const int Nothing = -4;

    private readonly CharacterSource _source;
    private bool _isPushedBack;
    private bool _isAfterReturn;

    /// <summary>Reads characters with the default settings: words of letters, numbers, both kinds of quotes, and comments from a slash.</summary>
    public StreamTokenizer(TextReader reader)
        : this(CharacterSource.Of(reader ?? throw new ArgumentNullException(nameof(reader))))
    {
    }

    /// <summary>Reads bytes, each as the Latin-1 character of its value, as Java does. For another encoding, pass a <see cref="StreamReader"/>.</summary>
    public StreamTokenizer(Stream stream)
        : this(CharacterSource.Of(stream ?? throw new ArgumentNullException(nameof(stream))))
    {
    }

    private StreamTokenizer(CharacterSource source)
    {
        _source = source;
        ApplyDefaults();
    }

    /// <summary>What <see cref="NextToken"/> gave last: one of the constants, the quote of a string, or an ordinary character. It is -4 before the first token.</summary>
    public int TokenType { get; private set; } = Nothing;

    /// <summary>The current word, or the content of the current string; otherwise null.</summary>
    public string? StringValue { get; private set; }

    /// <summary>The last number read.</summary>
    public double NumberValue { get; private set; }

    /// <summary>The current line, from 1.</summary>
    public int LineNumber { get; private set; } = 1;

    /// <summary>Reads the next token, and gives its <see cref="TokenType"/>.</summary>
    public virtual int NextToken()
    {
        if (_isPushedBack)
        {
            _isPushedBack = false;
            return TokenType;
        }

        StringValue = null;
        _ = _isAfterReturn && _source.TryRead('\n');
        _isAfterReturn = false;

        int type;
        while ((type = TryReadToken()) == Nothing)
        {
        }

        return TokenType = type;
    }

    /// <summary>Makes the next <see cref="NextToken"/> give the current token again.</summary>
    public void PushBack() => _isPushedBack = TokenType != Nothing;

    /// <summary>Describes the current token as Java does: <c>Token[n=1.5], line 3</c>.</summary>
    public override string ToString()
    {
        var token = TokenType switch
        {
            EndOfInput => "EOF",
            EndOfLine => "EOL",
            Nothing => "NOTHING",
            Number => "n=" + JavaText.OfDouble(NumberValue),
            _ when TokenType == Word || (_syntax.RolesOf(TokenType) & CharacterRoles.Quote) != 0 => StringValue ?? "null",
            _ => $"'{(char)TokenType}'",
        };
        return FormattableString.Invariant($"Token[{token}], line {LineNumber}");
    }

    /// <summary>Gives <see cref="Nothing"/> after white space or a comment.</summary>
    private int TryReadToken()
    {
#if NET
        if (_source.TryRead(_syntax.ShortWords) is { } shortWord)
        {
            return TakeWord(shortWord);
        }
#endif

        var first = _source.Read();
        var roles = _syntax.RolesOf(first);
        if ((roles & CharacterRoles.Whitespace) != 0)
        {
            return first is '\r' or '\n' ? PassLineEnd(first) : Nothing;
        }

        if ((roles & (CharacterRoles.Number | CharacterRoles.Word)) == CharacterRoles.Word)
        {
            return TakeWord(_source.ReadWord(_syntax.Roles));
        }

        return (roles & CharacterRoles.Number) != 0 ? ReadNumber(first)
            : (roles & CharacterRoles.Quote) != 0 ? ReadString(first)
            : first == '/' && (_syntax.SlashStarComments || _syntax.SlashSlashComments) ? PassSlash(roles)
            : roles == CharacterRoles.Comment ? PassLine()
            : first;
    }

    private int TakeWord(string word)
    {
        StringValue = _syntax.LowerCase ? JavaText.ToLowerCase(word) : word;
        return Word;
    }

    private int PassLineEnd(int first)
    {
        LineNumber++;

        // A line end is handed over before the character after it is asked for.
        _isAfterReturn = first == '\r' && _syntax.EolIsSignificant;
        _ = first == '\r' && !_syntax.EolIsSignificant && _source.TryRead('\n');
        return _syntax.EolIsSignificant ? EndOfLine : Nothing;
    }

    private int ReadNumber(int first)
    {
        if (first == '-' && _source.Peek() is not ('.' or (>= '0' and <= '9')))
        {
            return first;
        }

        // The digits are summed and then divided, which rounds as Java does and not as double.Parse would.
        var (digits, divisor, hasPoint) = (0.0, 1.0, false);
        for (var next = first == '-' ? _source.Read() : first; ; next = _source.Read())
        {
            (digits, divisor, hasPoint) = next == '.' ? (digits, divisor, true) : ((digits * 10) + (next - '0'), hasPoint ? divisor * 10 : 1, hasPoint);
            if (_source.Peek() is not (>= '0' and <= '9') && (hasPoint || _source.Peek() != '.'))
            {
                break;
            }
        }

        NumberValue = first == '-' ? -(digits / divisor) : digits / divisor;
        return Number;
    }

    private int ReadString(int quote)
    {
        var plain = _source.ReadPlainContent(quote);
        StringBuilder? content = null;
        while (!_source.TryRead((char)quote) && _source.Peek() is not (CharacterSource.End or '\r' or '\n'))
        {
            var next = _source.Read();
            (content ??= new StringBuilder(plain)).Append((char)(next == '\\' ? ReadEscaped() : next));
        }

        StringValue = content?.ToString() ?? plain;
        return quote;
    }

    private int ReadEscaped()
    {
        var first = _source.Read();
        if (first is < '0' or > '7')
        {
            return first switch { 'a' => '\a', 'b' => '\b', 'f' => '\f', 'n' => '\n', 'r' => '\r', 't' => '\t', 'v' => '\v', _ => first };
        }

        var value = first - '0';
        for (var more = first <= '3' ? 2 : 1; more > 0 && _source.Peek() is >= '0' and <= '7'; more--)
        {
            value = (value * 8) + _source.Read() - '0';
        }

        return value;
    }

    private int PassSlash(CharacterRoles roles)
    {
        if (_syntax.SlashStarComments && _source.TryRead('*'))
        {
            return PassBlockComment();
        }

        // Where the slash is a comment character too, Java drops the character after it unseen, even a line end.
        var isComment = roles == CharacterRoles.Comment || (_syntax.SlashSlashComments && _source.Peek() == '/');
        _ = isComment ? _source.Read() : 0;
        return isComment ? PassLine() : '/';
    }

    private int PassLine()
    {
        while (_source.Peek() is not (CharacterSource.End or '\r' or '\n'))
        {
            _source.Read();
        }

        return Nothing;
    }

    private int PassBlockComment()
    {
        for (int previous = 0, next; (next = _source.Read()) != '/' || previous != '*'; previous = next)
        {
            if (next is '\r' or '\n')
            {
                // Java does not count a line end that directly follows one it has counted.
                LineNumber++;
                _ = next == '\r' && _source.TryRead('\n');
                next = _source.Read();
            }

            if (next == CharacterSource.End)
            {
                return EndOfInput;
            }
        }

        return Nothing;
    }
}
