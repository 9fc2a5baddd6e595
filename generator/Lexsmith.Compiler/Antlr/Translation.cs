using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Translating;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr;

/// <summary>
/// An ANTLR grammar, with the grammars that it imports, as the statements of a spec. A grammar is translated only when a spec needs it,
/// since its rules mean nothing file by file: an importing grammar may override them, and decides whether case counts.
/// </summary>
internal sealed class Translation
{
    private const string KeepTheCode = "To keep that code, derive ANTLR's class from LexsmithLexer.";

    private readonly List<GrammarFile> _files;
    private readonly Dictionary<string, int> _placeCounts;

    public Translation(SpecDocument document, SpecSources sources, string mainMode, CancellationToken cancellation)
    {
        var files = new GrammarFiles(document, sources);
        (_files, _placeCounts, Diagnostics) = (files.Files, files.PlaceCounts, files.Errors);
        if (Diagnostics.Count > 0)
        {
            return;
        }

        var (root, grammar) = (_files[0], new MergedGrammar(_files, Diagnostics));
        if (root.Type == GrammarType.Parser || grammar.Rules.TrueForAll(rule => rule.IsFragment))
        {
            var lexer = root.Options.TryGetValue("tokenVocab", out var vocabulary) ? $", {Excerpt.Of(vocabulary.Text + AntlrReader.Extension)}" : "";
            Diagnostics.Add(AntlrProblems.NoLexer.At(root.Name!.Place, $"This grammar has no rules that make tokens. Use the lexer's grammar{lexer}."));
            return;
        }

        var code = WarnOfCodeOutsideRules(root);
        var tokensFromCode = code is null ? [] : grammar.TokensWithoutRules.ConvertAll(token => (token, TokenFromCode(token, code)));
        var translator = new Translator(grammar, cancellation);
        Diagnostics.AddRange(translator.Warnings);
        Statements = new StatementWriter(grammar, translator, mainMode, tokensFromCode).Write();
    }

    /// <summary>None if the grammar could not be read.</summary>
    public IReadOnlyList<TranslatedStatement> Statements { get; } = [];

    /// <summary>What no importing spec can mend. The errors of single rules are in <see cref="Statements"/>.</summary>
    public List<SpecDiagnostic> Diagnostics { get; }

    /// <summary>
    /// The clauses of a grammar whose default mode is <paramref name="mainMode"/>. Clauses need places of their own, so those from one place
    /// of a file are told apart by adding its count of places; see <see cref="SourceMap.Wraps"/>.
    /// </summary>
    public static Clause?[] ClausesOf(SpecDocument document, SpecSources sources, string mainMode, BindingContext context)
    {
        var (translation, uses) = (new Translation(document, sources, mainMode, context.Cancellation), new Dictionary<Place, int>());
        context.Diagnostics.AddRange(translation.Diagnostics);
        context.IsIncomplete |= translation.Statements.Count == 0;
        return [.. translation.Statements.Select(each =>
        {
            uses[each.Origin] = uses.TryGetValue(each.Origin, out var earlier) ? earlier + 1 : 0;
            var place = each.Origin with { Statement = each.Origin.Statement + (uses[each.Origin] * translation._placeCounts[each.Origin.Document]) };
            return ClauseReader.Read(each.Statement, place, context.Diagnostics)! with { Refusal = each.Refusal };
        })];
    }

    private static SpecDiagnostic TokenFromCode(Word token, string code)
    {
        var name = Excerpt.Plain(SpecNames.OfKind(token.Text));
        return AntlrProblems.TokenFromCode.At(
            token.Place,
            $"No rule makes {Excerpt.Of(token.Text)}, and this lexer does not run {code}, so the token would be missing. {KeepTheCode} "
            + $"A spec that imports the grammar can make the token with 'token {name} = ...', or do without it by 'remove {name}'.");
    }

    /// <summary>Gives a description of the code that may make tokens; null if there is none.</summary>
    private string? WarnOfCodeOutsideRules(GrammarFile root)
    {
        string? code = null;
        void Warn(Word word, string message) => Diagnostics.Add(AntlrProblems.CodeOutsideRules.At(word.Place, message));
        void WarnOfCode(Word word, string description)
        {
            code ??= description;
            Warn(word, $"This lexer does not run {description}, which may add or change tokens. {KeepTheCode} "
                + "A spec has 'indent', 'atend' and 'call' for such work.");
        }

        if (root.Type == GrammarType.Lexer && root.Options.TryGetValue("superClass", out var baseClass) && baseClass.Text is not ("Lexer" or "LexsmithLexer"))
        {
            WarnOfCode(baseClass, Excerpt.Of(baseClass.Text));
        }

        if (root.Type == GrammarType.Lexer && root.Options.TryGetValue("tokenVocab", out var vocabulary))
        {
            Warn(vocabulary, "Lexsmith does not read a lexer's tokenVocab, so the token numbers may differ from ANTLR's. List the names in tokens { }, in the order of their numbers.");
        }

        string[] overrides = ["nextToken", "emit"];
        foreach (var members in _files.SelectMany(file => file.Members)
            .Where(each => overrides.Any(name => each.Text.IndexOf(name, StringComparison.OrdinalIgnoreCase) >= 0)))
        {
            WarnOfCode(members, "the grammar's members");
        }

        return code;
    }
}
