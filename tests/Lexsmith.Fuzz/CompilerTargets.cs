using System.Text;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Checks;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Tables;
using Lexsmith.Scanning;

namespace Lexsmith.Fuzz;

/// <summary>The readers of specs, patterns and ANTLR grammars take any text. Each target throws if it finds otherwise.</summary>
internal static class CompilerTargets
{
    /// <summary>Every diagnostic lies inside the text, and tables load.</summary>
    public static void Spec(byte[] input) => Compile(SpecCompiler.DefaultPath, Encoding.UTF8.GetString(input));

    /// <summary>The same for an ANTLR grammar, and the spec that it converts to has the same tables, or errors too.</summary>
    public static void Antlr(byte[] input)
    {
        var (sources, lexer) = Compile("G.g4", Encoding.UTF8.GetString(input));
        if (SpecText.Print(sources) is [_, ..] text && SpecCompiler.Compile(text) is var converted)
        {
            Require(
                lexer.HasErrors || (converted.Tables.Automaton, converted.Tables.Details) == (lexer.Tables.Automaton, lexer.Tables.Details),
                "the converted spec has other tables");
            Require(converted.HasErrors || !lexer.Diagnostics.Any(each => each.Problem == AntlrProblems.TargetCode), "a refused rule is lost");
        }
    }

    /// <summary>A pattern is refused with a reason, or matches its own shortest example.</summary>
    public static void Pattern(byte[] input)
    {
        var (text, diagnostics) = (Encoding.UTF8.GetString(input), new List<SpecDiagnostic>());
        var pattern = PatternParser.Parse(text, default, diagnostics, (name, _, ignoreCase, _) => Compiler.Patterns.Pattern.Literal(name, ignoreCase));
        Require(pattern is null == diagnostics.Exists(each => each.Problem.IsError), "a refusal has no reason");
        Require(diagnostics.All(each => each.Place.Offset + each.Place.Length <= text.Length), "a span is outside the pattern");
        if (pattern is { Size: < 2000 } && new RuleMatcher(new Rule(0, RuleRank.Pattern, pattern, default, "")) is var matcher && matcher.FindExample(Examples.Choose) is { } example)
        {
            Require(matcher.Offer(example, 0) == example.Count && pattern.MatchesEmpty == (example.Count == 0), "the example does not match");
        }

        Require(SetParser.Parse(text, default, diagnostics) is not { } set || SetPrinter.Print(set).Length > 0, "a set prints as nothing");
    }

    public static void Require(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    private static (SpecSources Sources, CompiledLexer Lexer) Compile(string path, string text)
    {
        var (document, map) = SpecReader.Read(path, text);
        var sources = SpecSources.Gather([document]);
        var lexer = SpecCompiler.Compile(sources);
        Require(lexer.Diagnostics.All(each => each.Place.Document == document.Path && map.Locate(each.Place) is { Start: >= 0, Length: >= 0 } span && span.End <= text.Length), "a span is outside the text");
        Require(
            lexer.Tables is not { } tables || new LexerDefinition(WrittenTables.Format, tables.Automaton, tables.Details).Tables.Kinds.Length == lexer.Grammar.Kinds.Count,
            "the tables have other kinds");
        return (sources, lexer);
    }
}
