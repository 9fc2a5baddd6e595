using System.Globalization;
using System.Text;
using Antlr4.Runtime;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;

namespace Lexsmith.Antlr.Tests.Support;

/// <summary>A grammar or a spec with the files that it imports, compiled.</summary>
internal sealed class TestGrammar
{
    private readonly Func<string, string> _read;
    private readonly SpecSources _sources;

    /// <param name="path">The file to start from.</param>
    /// <param name="read">Gives a file's text, or null.</param>
    public TestGrammar(string path, Func<string, string> read)
    {
        _read = read;
        _sources = SpecSources.Gather([Read(path)], (importer, name) => new(Read(SpecPath.Resolve(importer.Path, name))));
        Lexer = SpecCompiler.Compile(_sources);
    }

    public CompiledLexer Lexer { get; }

    public LexerDefinition Definition => field ??= Lexer.HasErrors
        ? throw new InvalidOperationException(string.Join('\n', Messages))
        : new(WrittenTables.Format, Lexer.Tables.Automaton, Lexer.Tables.Details);

    /// <summary>Each diagnostic as its number, file, line, and the text that it points at.</summary>
    public IEnumerable<string> Diagnostics => Lexer.Diagnostics.Select(diagnostic =>
    {
        var (path, text) = (diagnostic.Place.Document, _read(diagnostic.Place.Document));
        var span = SpecReader.Read(path, text).Map.Locate(diagnostic.Place);
        return $"{diagnostic.Problem.Id} {path}:{text.AsSpan(0, span.Start).Count('\n') + 1} {text.Substring(span.Start, span.Length)}";
    });

    public IEnumerable<string> Messages => Diagnostics.Zip(Lexer.Diagnostics, (place, diagnostic) => $"{place}: {diagnostic.Message}");

    public string Converted => SpecText.Print(_sources);

    /// <summary>The first of the files is the root.</summary>
    public static TestGrammar Of(params (string Path, string Text)[] files) => new(files[0].Path, path => Array.Find(files, file => file.Path == path).Text);

    /// <summary>The lexer grammar <c>G</c> with these rules, which start on its second line.</summary>
    public static TestGrammar OfRules(string rules) => Of(("G.g4", "lexer grammar G;\n" + rules));

    /// <summary>The tokens that a parser gets, in the form of <c>Interpret.java</c>.</summary>
    public string Lex(string input)
    {
        var (source, errors, tokens) = (new LexsmithTokenSource(Definition, input), new ErrorLog(), new StringBuilder());
        source.RemoveErrorListeners();
        source.AddErrorListener(errors);
        for (IToken token = null; token?.Type != TokenConstants.EOF;)
        {
            token = source.NextToken();
            if (errors.Count > 0)
            {
                return tokens + "error";
            }

            tokens.Append(CultureInfo.InvariantCulture, $"{token.Type} {token.Channel} {token.StartIndex} {token.StopIndex} {token.Line} {token.Column},");
        }

        return tokens.ToString();
    }

    /// <summary>All tokens as <c>Kind:text</c>, with trivia in parentheses.</summary>
    public string Scan(string input)
    {
        var tokens = new List<string>();
        var scanner = new SpanCursor<char>(Definition, input, ScanOptions.KeepTrivia);
        while (scanner.MoveNext())
        {
            var token = $"{Lexer.Grammar.Kinds[scanner.Current.Kind].Name}:{scanner.Current.Text}";
            tokens.Add(scanner.Current.IsTrivia ? $"({token})" : token);
        }

        return string.Join(' ', tokens);
    }

    private SpecDocument Read(string path) => _read(path) is { } text ? SpecReader.Read(path, text).Document : null;
}
