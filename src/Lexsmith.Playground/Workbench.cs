using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;
using Lexsmith.Dynamic;
using Lexsmith.Dynamic.Compiling;

namespace Lexsmith.Playground;

/// <summary>The lexer and the tokens that the page is looking at. The page compiles, then tokenizes, and then asks about tokens by their index.</summary>
internal sealed class Workbench
{
    private const int MaxShown = 200;

    private InspectedLexer? _lexer;
    private TokenList<DynamicToken>? _tokens;
    private Explainer? _explainer;

    private InspectedLexer Lexer => _lexer ?? throw new InvalidOperationException("No spec has compiled.");

    private TokenList<DynamicToken> Tokens => _tokens ?? throw new InvalidOperationException("No input has been scanned.");

    /// <param name="spec">The text of a spec or of an ANTLR grammar.</param>
    /// <param name="keepsLastGood">Whether the present lexer stays if the spec has errors, as a spec often has while it is typed.</param>
    public CompileReply Compile(string spec, bool keepsLastGood)
    {
        var compilation = SpecCompilation.OfText(spec, null, path => (null, $"The playground has no file {Excerpt.Of(path)}. Paste its rules here, or import a ready-made spec."));
        if (!compilation.Lexer.HasErrors || !keepsLastGood)
        {
            (_lexer, _tokens, _explainer) = (compilation.Lexer.HasErrors ? null : new(compilation), null, null);
        }

        var fixes = new FixEditor(spec, compilation.Root.Document, compilation.Root.Map);
        var diagnostics = compilation.Lexer.Diagnostics;

        // In a grammar that lacks only its first line, all the other messages are noise.
        var problems = diagnostics.FirstOrDefault(each => each.Message == StrayAntlrRule.Message) is { } rule && MakeGrammar(spec) is { } header
            ? [Describe(compilation.Locate(rule), [header])]
            : diagnostics.Select(each => Describe(compilation.Locate(each), [.. fixes.FixesOf(each).Select(fix => Describe(fix, fixes))]));
        return new([.. problems], _lexer is null ? null : Describe(_lexer));
    }

    public int[] Tokenize(string input)
    {
        (_tokens, _explainer) = (Lexer.Lexer.Tokenize(input, ScanOptions.KeepTrivia), null);
        var (spans, next) = (new int[3 * _tokens.Count], 0);
        foreach (var token in _tokens)
        {
            var start = (int)token.Start;
            (spans[next], spans[next + 1], spans[next + 2]) = (start, start + token.Length, token.Inner.Outcome.Code);
            next += 3;
        }

        return spans;
    }

    public TokenReply Describe(int index)
    {
        var (token, value) = (Tokens[index], ShownValue.Of(Tokens[index], Lexer.Lexer));
        var error = token.ErrorMessage ?? value.Error;
        return new($"{token.Location}", Shown(token.TextSpan), value.Text is null ? null : Shown(value.Text), error is null ? null : VisibleText.Of(error));
    }

    public ExplainReply Explain(int index)
    {
        var explanation = (_explainer ??= new(Lexer, Tokens)).From(index).First();
        var contests = explanation.Contests.Select(contest => new ContestReply(contest.Mode, Shown(contest.Text), contest.HasWinner, [.. contest.Verdicts.Select(Describe)]));
        var parts = ShownValue.Of(explanation.Token, Lexer.Lexer).Parts.Select(part => new PartReply(part.Name, Shown(part.Text)));
        return new(Describe(index), [.. explanation.Notes.Select(note => VisibleText.Of(note))], [.. parts], [.. contests]);
    }

    public CodeReply Generate()
    {
        var starter = new Starter(Lexer.Compilation);
        var (code, mistake) = StandaloneCode.Write(Lexer.Compilation.Lexer, starter.ClassName, starter.Namespace, "Write another after 'lexer'");
        return new(starter.ClassName, code, mistake, starter.ListFiles(), starter.WriteProgram());
    }

    /// <summary>The <c>.tokens</c> file that gives the tokens of the present grammar.</summary>
    public string Convert() => SpecText.Print(Lexer.Compilation.Sources);

    /// <summary>The fix that makes a grammar of a text, if all of it is ANTLR's. Only a lexer grammar may have modes.</summary>
    private static FixReply? MakeGrammar(string rules)
    {
        var grammar = AntlrReader.Read(AntlrReader.Extension, "grammar Rules;\n" + rules, default).Document.Antlr!;
        var header = grammar.Modes.Count > 0 ? "lexer grammar Rules;" : "grammar Rules;";
        return grammar.SyntaxError is null ? new($"Add '{header}'", [new(0, 0, header + "\n")]) : null;
    }

    private static LexerReply Describe(InspectedLexer lexer) => new(
        lexer.Grammar.Kinds.Count,
        lexer.Compilation.Lexer.Automaton!.Transitions.Count,
        lexer.Compilation.Root.Document.Antlr is not null,
        lexer.Caveat,
        Array.ConvertAll(lexer.Types, type => new TypeReply(type.Kind, type.Hue, type.IsTrivia, type.Error is not null)));

    private static ProblemReply Describe(DynamicDiagnostic found, FixReply[] fixes) =>
        new(found.Id, found.IsError, found.Message, found.Location.Line, found.Location.Position, found.Location.Position + found.Length, fixes);

    private static FixReply Describe(Fix fix, FixEditor editor) =>
        new(editor.TitleOf(fix), [.. editor.EditsOf(fix).Select(edit => new EditReply(edit.Span.Start, edit.Span.End, edit.Text))]);

    private static string Shown(ReadOnlySpan<char> text) => text.Length <= MaxShown
        ? VisibleText.OfToken(text)
        : VisibleText.OfToken(text[..(char.IsLowSurrogate(text[MaxShown]) ? MaxShown - 1 : MaxShown)]) + "…";

    private VerdictReply Describe(Verdict verdict) => new(Shown(verdict.Rule.Source), Shown(verdict.Text), verdict.Wins, VisibleText.Of(verdict.Reason), PlaceOf(verdict.Rule));

    private int[]? PlaceOf(Rule rule)
    {
        var root = Lexer.Compilation.Root;
        var place = rule.WrittenAs?.TakesList == true ? rule.Place : new Place(rule.Place.Document, rule.Place.Statement);
        return place.Document == root.Document.Path && root.Map.Locate(place) is { Length: > 0 } span ? [span.Start, span.End] : null;
    }
}
