using System.Globalization;
using System.Reflection;
using Antlr4.Runtime;
using Lexsmith.Antlr.Tests.Oracle;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Antlr.Tests.Classes;

/// <summary>What can go wrong between ANTLR's class, its grammar and <c>[Lexer]</c>.</summary>
public sealed class ClassDiagnosticTests
{
    private const string Base = "Lexsmith.Antlr.LexsmithLexer";
    private const string Bound = "[Lexsmith.Lexer(\"G.g4\")]";

    private static GeneratedLexers.Entry Entry => Fixture.EntryOf(Fixture.WithCode);

    private static string Grammar => Fixture.WithCode.Files[0].Text;

    [AntlrFact]
    public void A_grammar_that_has_changed_is_an_error() => Assert.All(
        new (string Old, string New, string Difference)[]
        {
            ("'let'", "'lot'", "rule 'Let' is another"),
            ("Letter+", "Letter Letter+", "rule 'Word' is another"),
            ("[a-z", "[_a-z", "rule 'Letter' is another"),
            (@"[ \n]", @"[ \n\u00A0]", "rule 'Blank' is another"),
            (".)*?", ".)*", "rule 'Note' is another"),
            (" {Ask(2)}?", "", "rule 'Let' is another"),
            ("-> skip", "-> more", "rule 'Note' is another"),
            ("type(X)", "type(Y)", "rule 'Open' is another"),
            ("channel(Side)", "channel(HIDDEN)", "rule 'Bang' is another"),
            ("Inner :", "New : 'n'; Inner :", "no rule 'New'"),
            ("Inner : ~'>';", "", "a further rule 'Inner'"),
            ("Blank : [ \\n]+;\nmode Tag;", "mode Tag; Blank : [ \\n]+;", "another order or other modes"),
            ("X, Y", "Y, X", "another number for 'Y'"),
        },
        change => Assert.Matches(
            $"^/G.g4.* error LEX210: 'G' was not generated from this grammar: .*{change.Difference}", Assert.Single(Generate(Changed(change.Old, change.New)))));

    [AntlrFact]
    public void A_grammar_that_says_the_same_is_no_error()
    {
        Assert.Empty(Generate(Changed("'let'", "/* a keyword */ 'l' [e] ('t')")));
        Assert.Empty(Generate(Changed("Inner : ~'>';", "").Replace("tokens", "import Elsewhere; tokens", StringComparison.Ordinal)));
        Assert.Empty(Generate("no grammar", "[Lexsmith.Lexer]"));
    }

    [AntlrFact]
    public void A_missing_edit_or_a_stray_rule_is_named()
    {
        Assert.Contains("LEX306: 'G' is ANTLR's class. Derive it", Assert.Single(Generate(Grammar, Bound, "Antlr4.Runtime.Lexer")), StringComparison.Ordinal);
        Assert.Contains("from ANTLR alone", Assert.Single(Generate(Grammar, Bound + "[Lexsmith.Remove(\"Let\")]")), StringComparison.Ordinal);
        Assert.Contains(
            "not on its base class", Assert.Single(Generate(Grammar, Bound + " partial class Other() : Witness(null, null, null);")), StringComparison.Ordinal);

        var type = GeneratedLexers.Load(Run(Grammar, "", Base).Compilation).GetType(Entry.Namespace + ".G");
        var failure = Assert.Throws<TargetInvocationException>(() => Activator.CreateInstance(type, new AntlrInputStream("word")));
        Assert.Contains("[Lexsmith.Lexer] partial class G", failure.InnerException.Message, StringComparison.Ordinal);
    }

    [AntlrFact]
    public void A_header_gives_a_combined_grammar_its_base_class()
    {
        var entry = Fixture.EntryOf(Fixture.WithAlias);
        var sources = entry.Code.Append(entry.PartWith(Bound)).Select((text, index) => ($"/{index}.cs", text));
        var assembly = GeneratedLexers.Load(GeneratedLexers.RunGenerator(Base, sources, [("/G.g4", entry.Trial.Files[0].Text)]).Compilation);
        var lexer = (LexsmithLexer)Activator.CreateInstance(assembly.GetType(entry.Namespace + ".GLexer"), new AntlrInputStream("ba"));
        Assert.Equal([2, 1], lexer.GetAllTokens().Select(token => token.Type));
    }

    private static string Changed(string old, string changed) => Grammar.ReplaceLineEndings("\n").Replace(old, changed, StringComparison.Ordinal);

    private static IEnumerable<string> Generate(string grammar, string attributes = Bound, string baseClass = Base) =>
        Run(grammar, attributes, baseClass).Diagnostics.Select(each => new DiagnosticFormatter().Format(each, CultureInfo.InvariantCulture));

    private static (Compilation Compilation, IEnumerable<Diagnostic> Diagnostics) Run(string grammar, string attributes, string baseClass) =>
        GeneratedLexers.RunGenerator(
            baseClass, [("/G.cs", GeneratedLexers.OnWitness(Entry.Code[0])), ("/Part.cs", Entry.PartWith(attributes))], [("/G.g4", grammar)]);
}
