using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr.Syntax;

internal enum GrammarTokenKind
{
    End,
    Comment,
    Name,

    /// <summary>A name that the parser took as one of ANTLR's own words.</summary>
    Keyword,
    Number,
    Literal,
    Set,

    /// <summary>Target code: an action in braces, or a parser rule's arguments in brackets.</summary>
    Action,
    Predicate,
    Punctuation,

    /// <summary>A literal, set or action without its end.</summary>
    Unclosed,
}

internal readonly record struct GrammarToken(GrammarTokenKind Kind, SourceSpan Span, string Text);

/// <summary>A cursor over the tokens of a <c>.g4</c> file. What a bracket or brace starts depends on the place, so the parser tells it.</summary>
internal sealed class GrammarTokenizer(string text, CancellationToken cancellation)
{
    private static readonly string[] Pairs = ["->", "..", "::", "+="];

    private int _position;

    /// <summary>All that it has read, with the comments.</summary>
    public List<GrammarToken> Tokens { get; } = [];

    public GrammarToken Current { get; private set; }

    /// <summary>Whether a bracket starts a set, and not arguments.</summary>
    public bool IsInLexerRule { get; set; }

    /// <summary>Gives the current token, and reads the next.</summary>
    public GrammarToken Take(bool braceIsPunctuation = false)
    {
        cancellation.ThrowIfCancellationRequested();
        var taken = Current;
        do
        {
            _position = SkipWhile(_position, static unit => char.IsWhiteSpace(unit) || unit == '\uFEFF');
            var (kind, end) = Scan(braceIsPunctuation);
            Tokens.Add(Current = new(kind, SourceSpan.Between(_position, end), text.Substring(_position, end - _position)));
            _position = end;
        }
        while (Current.Kind == GrammarTokenKind.Comment);
        return taken;
    }

    /// <summary>Takes a keyword or a punctuation mark, if it is there.</summary>
    public bool TryTake(string expected, bool braceIsPunctuation = false)
    {
        if (Current.Text != expected)
        {
            return false;
        }

        if (Current.Kind == GrammarTokenKind.Name)
        {
            Tokens[Tokens.Count - 1] = Current with { Kind = GrammarTokenKind.Keyword };
        }

        Take(braceIsPunctuation);
        return true;
    }

    public void Expect(string expected)
    {
        if (!TryTake(expected))
        {
            throw Unexpected($"'{expected}'");
        }
    }

    public GrammarToken Expect(GrammarTokenKind kind, string description) => Current.Kind == kind ? Take() : throw Unexpected(description);

    /// <summary>Skips an element's options, such as <c>&lt;assoc=right&gt;</c>.</summary>
    public void SkipElementOptions()
    {
        for (var isOpen = TryTake("<"); isOpen && !TryTake(">"); Take())
        {
            if (Current.Kind is GrammarTokenKind.End or GrammarTokenKind.Unclosed)
            {
                throw Unexpected("'>'");
            }
        }
    }

    public GrammarSyntaxException Unexpected(string expected) => new(Current.Span, Current.Kind switch
    {
        GrammarTokenKind.End => $"The grammar ends where {expected} should follow.",
        GrammarTokenKind.Unclosed => $"The {Current.Text} here is never closed. Add its end.",
        _ => $"ANTLR's syntax has {expected} here, not {Diagnostics.Excerpt.Of(Current.Text)}.",
    });

    private (GrammarTokenKind Kind, int End) Scan(bool braceIsPunctuation)
    {
        var start = _position;
        return At(start) switch
        {
            _ when start == text.Length => (GrammarTokenKind.End, start),
            '/' when CommentEnd(start) is > 0 and var end => (GrammarTokenKind.Comment, end),
            '\'' => Closed(GrammarTokenKind.Literal, LineBoundEnd(start, '\'')),
            '[' when IsInLexerRule => Closed(GrammarTokenKind.Set, LineBoundEnd(start, ']')),
            '[' => Closed(GrammarTokenKind.Action, CodeEnd(start, '[', ']')),
            '{' when !braceIsPunctuation && CodeEnd(start, '{', '}') is var end => At(end) == '?' ? (GrammarTokenKind.Predicate, end + 1) : Closed(GrammarTokenKind.Action, end),
            >= '0' and <= '9' => (GrammarTokenKind.Number, SkipWhile(start, static unit => unit is >= '0' and <= '9')),
            var first when IsNamePart(first) => (GrammarTokenKind.Name, SkipWhile(start, IsNamePart)),
            _ => (GrammarTokenKind.Punctuation, start + (Array.Exists(Pairs, pair => pair[0] == At(start) && pair[1] == At(start + 1)) ? 2 : 1)),
        };

        (GrammarTokenKind, int) Closed(GrammarTokenKind kind, int end) => end < 0 ? (GrammarTokenKind.Unclosed, start + 1) : (kind, end);
    }

    private static bool IsNamePart(char unit) => char.IsLetterOrDigit(unit) || unit is '_' or '\u00B7' or (>= '\u0300' and <= '\u036F');

    private char At(int position) => (uint)position < text.Length ? text[position] : '\0';

    private int SkipWhile(int position, Func<char, bool> matches)
    {
        while (position < text.Length && matches(text[position]))
        {
            position++;
        }

        return position;
    }

    /// <summary>-1 if no comment starts here.</summary>
    private int CommentEnd(int start) => (At(start), At(start + 1)) switch
    {
        ('/', '/') => SkipWhile(start, static unit => unit is not ('\r' or '\n')),
        ('/', '*') => text.IndexOf("*/", start + 2, StringComparison.Ordinal) is >= 0 and var close ? close + 2 : text.Length,
        _ => -1,
    };

    /// <summary>The offset after the next <paramref name="close"/> on the line that no backslash escapes, or -1.</summary>
    private int LineBoundEnd(int start, char close)
    {
        for (var position = start + 1; position < text.Length && text[position] is not ('\r' or '\n'); position += text[position] == '\\' ? 2 : 1)
        {
            if (text[position] == close)
            {
                return position + 1;
            }
        }

        return -1;
    }

    /// <summary>The offset after the bracket that balances the one at <paramref name="start"/>, or -1. Those in strings and comments do not count.</summary>
    private int CodeEnd(int start, char open, char close)
    {
        for (int position = start, depth = 0; position < text.Length;)
        {
            cancellation.ThrowIfCancellationRequested();
            var unit = text[position];
            depth += unit == open ? 1 : unit == close ? -1 : 0;
            var skipped = unit switch
            {
                '"' or '\'' => LineBoundEnd(position, unit),
                '\\' => position + 2,
                _ => CommentEnd(position),
            };
            position = Math.Max(skipped, position + 1);
            if (depth == 0)
            {
                return position;
            }
        }

        return -1;
    }
}
