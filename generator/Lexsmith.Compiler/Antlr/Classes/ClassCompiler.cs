using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Tables;

namespace Lexsmith.Compiler.Antlr.Classes;

/// <summary>
/// Compiles the tables for a class that ANTLR has generated. They come from the class's own network and not from its grammar,
/// so they agree with ANTLR on imports, case and the version of Unicode. The grammar only shows whether the class is out of date.
/// </summary>
internal static class ClassCompiler
{
    /// <param name="lexer">The class.</param>
    /// <param name="sources">The first root is its grammar, if it names one.</param>
    /// <param name="place">Where the class is named.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static CompiledLexer Compile(GeneratedClass lexer, SpecSources sources, Place place, CancellationToken cancellation)
    {
        var atn = Atn.Read(lexer.SerializedAtn);
        var grammar = GrammarOf(Math.Min(atn?.RuleStarts.Count ?? 0, AtnAutomaton.MaxRules), atn?.ModeStarts.Count ?? 1, place);
        List<SpecDiagnostic> errors = atn is null
            ? [AntlrProblems.OtherClass.At(place, $"{Excerpt.Of(lexer.Name)} has an unknown format. Generate it with ANTLR 4.10 to 4.13.")]
            : sources.Roots[0].Antlr is null ? [] : GrammarComparer.Compare(new GrammarFiles(sources.Roots[0], sources), lexer, atn, cancellation);
        var automaton = errors.Count > 0 ? null : AtnAutomaton.Build(atn!, grammar, cancellation);
        grammar = automaton is null ? grammar : grammar with { Modes = [.. grammar.Modes.Select((mode, index) => mode with { Rules = RulesOf(automaton, index) })] };
        return new(null, null, IsInternal: false, grammar, automaton, automaton is null ? null : TableWriter.Write(grammar, automaton), errors);
    }

    /// <summary>The rules that can win in a mode, which tell the shortcuts how the next token starts.</summary>
    private static int[] RulesOf(Automaton automaton, int mode)
    {
        var (reached, seen) = (new List<int>(), new HashSet<int>());
        reached.AddRange(automaton.ModeStarts[mode].Where(seen.Add));
        for (var index = 0; index < reached.Count; index++)
        {
            reached.AddRange(automaton.Transitions[reached[index]].Where(seen.Add));
        }

        return [.. reached.SelectMany(state => automaton.Accepts[state]).Select(accept => Math.Max(0, accept - Accept.FirstRule)).Distinct().OrderBy(rule => rule)];
    }

    /// <summary>The rules need no patterns, names or effects. Each has a kind of its own, so that no two count as the same.</summary>
    private static Grammar GrammarOf(int ruleCount, int modeCount, Place place)
    {
        var rules = Enumerable.Range(KindTable.BuiltIn.Count, ruleCount).Select(kind => new Rule(kind, RuleRank.Pattern, Pattern.Empty, place, ""));
        return new(
            [.. KindTable.BuiltIn.Concat(Enumerable.Repeat("", ruleCount)).Select(name => new Kind(name, name, []))],
            [],
            [.. Enumerable.Repeat(new Mode("", [0], HasIndent: false, null), modeCount)],
            [new(Grammar.ErrorKind, RuleRank.Unmatched, BuiltInPatterns.AnyCharacter, place, ""), .. rules],
            []);
    }
}
