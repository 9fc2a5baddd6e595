using System.Text;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Checks;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;

namespace Lexsmith.Fuzz;

/// <summary>The readers of specs and patterns take any text. Each target throws if it finds otherwise.</summary>
internal static class CompilerTargets
{
    /// <summary>Every diagnostic lies inside the text, and tables load.</summary>
    public static void Spec(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        var (document, map) = SpecReader.Read(SpecCompiler.DefaultPath, text);
        var lexer = SpecCompiler.Compile(SpecSources.Gather([document]));
        Require(lexer.Diagnostics.All(each => each.Place.Document == document.Path && map.Locate(each.Place) is { Start: >= 0, Length: >= 0 } span && span.End <= text.Length), "a span is outside the text");
        Require(lexer.HasErrors || new LexerDefinition(TableWriter.Join(lexer.Tables)).Tables.Kinds.Length == lexer.Grammar.Kinds.Count, "the tables have other kinds");
    }

    /// <summary>A pattern is refused with a reason, or matches its own shortest example.</summary>
    public static void Pattern(byte[] input)
    {
        var (text, diagnostics) = (Encoding.UTF8.GetString(input), new List<SpecDiagnostic>());
        var pattern = PatternParser.Parse(text, default, diagnostics, (name, _, ignoreCase, _) => Compiler.Patterns.Pattern.Literal(name, ignoreCase));
        Require(pattern is null == diagnostics.Count > 0, "a refusal has no reason");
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
}
