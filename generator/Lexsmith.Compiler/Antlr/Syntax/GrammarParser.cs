using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr.Syntax;

/// <summary>Reads a <c>.g4</c> file up to its first syntax error. It accepts any text.</summary>
internal sealed class GrammarParser(string path, string text, CancellationToken cancellation)
{
    private readonly GrammarTokenizer _tokens = new(text, cancellation);
    private readonly GrammarFile _file = new(text);
    private string _mode = LexerRule.DefaultMode;

    /// <summary>Where each place of the file is, by <see cref="Place.Statement"/>.</summary>
    public List<SourceSpan> Spans { get; } = [];

    public IReadOnlyList<GrammarToken> Tokens => _tokens.Tokens;

    public GrammarFile Parse()
    {
        try
        {
            _tokens.Take();
            ParseHeader();
            while (_tokens.Current.Kind != GrammarTokenKind.End)
            {
                ParseDeclaration();
            }
        }
        catch (GrammarSyntaxException error)
        {
            _file.SyntaxError = AntlrProblems.Syntax.At(PlaceOf(error.Span), error.Message);
        }

        _file.PlaceCount = Spans.Count;
        return _file;
    }

    private void ParseHeader()
    {
        _file.Type = _tokens.TryTake("lexer") ? GrammarType.Lexer : _tokens.TryTake("parser") ? GrammarType.Parser : GrammarType.Combined;
        _tokens.Expect("grammar");
        var name = TakeName();
        _tokens.Expect(";");
        _file.Name = name;
    }

    private void ParseDeclaration()
    {
        var first = _tokens.Current;
        if (first.Text is "options" or "tokens" or "channels")
        {
            _tokens.TryTake(first.Text, braceIsPunctuation: true);
            ParseBlock(first);
        }
        else if (_tokens.TryTake("import"))
        {
            ParseImports();
        }
        else if (_tokens.TryTake("mode"))
        {
            _file.Modes.Add(TakeName());
            _mode = _file.Modes[_file.Modes.Count - 1].Text;
            _tokens.Expect(";");
        }
        else if (_tokens.TryTake("@"))
        {
            ParseNamedAction();
        }
        else
        {
            ParseRule();
        }
    }

    private void ParseBlock(GrammarToken keyword)
    {
        if (!_tokens.TryTake("{"))
        {
            // Without a brace, the word is the name of a parser rule.
            ParseParserRule(keyword.Text);
        }
        else if (keyword.Text == "options")
        {
            ParseOptions(_file.Options);
        }
        else
        {
            for (var names = keyword.Text == "tokens" ? _file.Tokens : _file.Channels; !_tokens.TryTake("}"); _tokens.TryTake(","))
            {
                names.Add(TakeName());
            }
        }
    }

    private void ParseOptions(Dictionary<string, Word> options)
    {
        while (!_tokens.TryTake("}"))
        {
            var (name, value) = (TakeName(), "");
            _tokens.Expect("=");
            do
            {
                value = _tokens.Current.Kind is GrammarTokenKind.End or GrammarTokenKind.Punctuation ? throw _tokens.Unexpected("a value") : _tokens.Take().Text;
            }
            while (_tokens.TryTake("."));
            _tokens.Expect(";");
            options[name.Text] = name with { Text = value.Trim('\'') };
        }
    }

    private void ParseImports()
    {
        do
        {
            var name = TakeName();
            _file.Imports.Add(_tokens.TryTake("=") ? TakeName() : name);
        }
        while (_tokens.TryTake(","));
        _tokens.Expect(";");
    }

    private void ParseNamedAction()
    {
        var name = TakeName();
        var scope = name.Text;
        name = _tokens.TryTake("::") ? TakeName() : name;
        var code = _tokens.Expect(GrammarTokenKind.Action, "code in braces");
        if (name.Text == "members" && scope != "parser")
        {
            _file.Members.Add(name with { Text = code.Text });
        }
    }

    private void ParseRule()
    {
        var isFragment = _tokens.TryTake("fragment");
        var name = _tokens.Expect(GrammarTokenKind.Name, "a rule's name");
        if (!char.IsUpper(name.Text[0]))
        {
            ParseParserRule(name.Text);
            return;
        }

        var (word, options) = (new Word(name.Text, PlaceOf(name.Span)), new Dictionary<string, Word>());
        var hasOptions = _tokens.TryTake("options", braceIsPunctuation: true);
        if (hasOptions)
        {
            _tokens.Expect("{");
            ParseOptions(options);
        }

        var rule = new RuleBodyParser(_tokens).Parse(word, _mode);
        var end = _tokens.Current.Span.Start;
        _tokens.Expect(";");
        _file.LexerRules.Add(rule with
        {
            Text = text.Substring(name.Span.Start, end + 1 - name.Span.Start),
            Section = _file.Modes.Count,
            IsFragment = isFragment,
            IgnoresCase = options.TryGetValue("caseInsensitive", out var option) ? option.Text == "true" : null,
            Alias = isFragment || hasOptions ? null : rule.Alias,
        });
    }

    private void ParseParserRule(string name)
    {
        var (literals, hasColon) = (new List<Word>(), false);
        while (!(hasColon && _tokens.TryTake(";")))
        {
            if (_tokens.Current is { Kind: GrammarTokenKind.End or GrammarTokenKind.Unclosed } or { Text: ";" })
            {
                throw _tokens.Unexpected(hasColon ? "';'" : "':'");
            }

            var token = _tokens.Take();
            hasColon |= token.Text == ":";
            literals.AddRange(token.Kind == GrammarTokenKind.Literal ? [new Word(token.Text, PlaceOf(token.Span))] : []);
            _tokens.SkipElementOptions();
        }

        while (_tokens.TryTake("catch") || _tokens.TryTake("finally") || _tokens.Current.Kind == GrammarTokenKind.Action)
        {
            _tokens.Expect(GrammarTokenKind.Action, "code");
        }

        _file.ParserRules.Add(new(name, literals));
    }

    private Word TakeName()
    {
        var name = _tokens.Expect(GrammarTokenKind.Name, "a name");
        return new(name.Text, PlaceOf(name.Span));
    }

    private Place PlaceOf(SourceSpan span)
    {
        Spans.Add(span);
        return new(path, Spans.Count - 1);
    }
}
