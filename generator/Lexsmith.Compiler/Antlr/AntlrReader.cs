using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr;

/// <summary>Reads a <c>.g4</c> file into a document. Its only statements are its imports, for a host to find; <see cref="Translation"/> makes the rest.</summary>
internal static class AntlrReader
{
    public const string Extension = ".g4";

    /// <summary>The extension of ANTLR 3, which ANTLR 4 still takes.</summary>
    private const string OldExtension = ".g";

    public static bool HasExtension(string path) =>
        path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) || path.EndsWith(OldExtension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Finds a grammar that another imports, under either extension.</summary>
    public static ImportResult Import(SpecDocument importer, string path, ImportResolver resolver)
    {
        var result = resolver(importer, path);
        return result.Document is null && resolver(importer, path.Substring(0, path.Length - Extension.Length) + OldExtension) is { Document: not null } old ? old : result;
    }

    /// <summary>Whether a text that has no path starts as a grammar does.</summary>
    public static bool IsGrammar(string text)
    {
        var tokens = new GrammarTokenizer(text, CancellationToken.None);
        tokens.Take();
        _ = tokens.TryTake("lexer") || tokens.TryTake("parser");
        return tokens.TryTake("grammar") && tokens.Take().Kind == GrammarTokenKind.Name && tokens.TryTake(";");
    }

    /// <summary>The tokens of a grammar up to its first syntax error, for colouring it.</summary>
    public static IReadOnlyList<GrammarToken> Tokenize(string text)
    {
        var parser = new GrammarParser("", text, CancellationToken.None);
        parser.Parse();
        return parser.Tokens;
    }

    public static (SpecDocument Document, SourceMap Map) Read(string path, string text, CancellationToken cancellation)
    {
        var parser = new GrammarParser(path, text, cancellation);
        var file = parser.Parse();
        var imports = file.Imports.Select(name => new Statement(new([new(PartKind.Verb, Verbs.Import.Name), new(PartKind.Literal, name.Text + Extension)])));
        return (new(path, new(imports)) { Antlr = file }, new([.. parser.Spans.Select(span => new[] { new PartLocation(span, span.Start) })]) { Wraps = true });
    }
}
