using Lexsmith.Compiler.Specs;

namespace Lexsmith.Generator.Files;

/// <summary>Tells specs from the other files that end in <c>.tokens</c>: word lists, data sets, and what ANTLR writes.</summary>
internal static class StrayFiles
{
    /// <summary>Whether a file generates a class by itself. In a project that did not ask for Lexsmith, a line of prose that starts with "lexer" or "later" does not.</summary>
    public static bool GeneratesLexer(SpecDocument document, BuildSettings settings) =>
        SpecFile.IsTokensFile(document.Path) && document.DeclaresLexer && (!settings.IsIndirect || LooksLikeSpec(document));

    /// <summary>Whether it is likely a mistake that nothing uses a file.</summary>
    public static bool ShouldBeUsed(SpecDocument document, SpecLibrary library, BuildSettings settings, bool hasLexers) =>
        SpecFile.IsTokensFile(document.Path) && !IsFromAntlr(document, library) && (!settings.IsIndirect || (hasLexers && LooksLikeSpec(document)));

    // A spec with mistakes is still a spec: it names its lexer first, or most of its lines are right.
    private static bool LooksLikeSpec(SpecDocument document) =>
        new SpecDocument(document.Path, new(document.Statements.Take(2).Where(statement => !statement.IsBroken))).DeclaresLexer
        || document.Statements.Count(statement => !statement.IsBroken) * 2 > document.Statements.Count;

    // The vocabulary of a grammar without tokens is an empty file.
    private static bool IsFromAntlr(SpecDocument document, SpecLibrary library) => document.Kind == DocumentKind.AntlrVocabulary
        || (document is { Statements.Count: 0, SyntaxDiagnostics.Count: 0 } && library.Documents.Any(other => !SpecFile.IsTokensFile(other.Path) && Stem(document).StartsWith(Stem(other), StringComparison.Ordinal)));

    private static string Stem(SpecDocument document) => SpecPath.FileName(document.Path).Split('.')[0];
}
