using System.Globalization;
using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Antlr.Translating;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr.Classes;

/// <summary>
/// Finds the first difference between a grammar and the class that ANTLR should have generated from it. What it cannot judge passes,
/// such as the code of an action or a rule from a file that is not at hand. That is safe, since the class alone decides the tokens.
/// </summary>
internal sealed class GrammarComparer(MergedGrammar grammar, GeneratedClass lexer, Atn atn, Budget budget)
{
    private readonly ILookup<string, int> _rules = lexer.RuleNames.Select((name, index) => (name, index)).ToLookup(each => each.name, each => each.index);
    private readonly ILookup<string, int> _constants = lexer.Constants.ToLookup(each => each.Name, each => each.Value);
    private readonly ILookup<int, AtnState> _states = atn.States.ToLookup(state => state.Rule);

    public static List<SpecDiagnostic> Compare(GrammarFiles files, GeneratedClass lexer, Atn atn, CancellationToken cancellation)
    {
        var errors = files.Errors.FindAll(error => error.Problem != SpecProblems.ImportNotFound);
        var grammar = errors.Count == 0 ? new MergedGrammar(files.Files, errors) : null;
        if (grammar is not null && new GrammarComparer(grammar, lexer, atn, new(cancellation)).Find(isWhole: files.Errors.Count == 0) is var (word, difference))
        {
            var message = $"{Excerpt.Of(lexer.Name)} was not generated from this grammar: {difference}. Run ANTLR again, or name the class's own grammar.";
            errors.Add(AntlrProblems.OtherClass.At(word.Place, message));
        }

        return errors;
    }

    private (Word Word, string Difference)? Find(bool isWhole)
    {
        // The literals of parser rules are numbered over all the files.
        foreach (var rule in grammar.Rules.Where(rule => isWhole || !rule.Name.Text.StartsWith("T__", StringComparison.Ordinal)))
        {
            var name = rule.Name.Text;
            if (!_rules.Contains(name))
            {
                return (rule.Name, $"it has no rule {Excerpt.Of(name)}");
            }

            if (rule.Mistake is null && !IsSame(rule, _rules[name].First()))
            {
                return (rule.Name, $"its rule {Excerpt.Of(name)} is another");
            }
        }

        return isWhole && FindInWhole() is { } difference ? (grammar.Root.Name!, difference) : null;
    }

    private string? FindInWhole()
    {
        var byMode = grammar.Rules.Where(rule => !rule.IsFragment).ToLookup(rule => rule.Mode, rule => _rules[rule.Name.Text].First());
        bool HasRules(int start, string mode) => atn.States[start].Edges.Select(edge => atn.States[edge.Target].Rule).SequenceEqual(byMode[mode]);
        var numbered = grammar.Root.Options.ContainsKey("tokenVocab") ? [] : grammar.Vocabulary;
        return lexer.RuleNames.Except(grammar.Rules.Select(rule => rule.Name.Text)).FirstOrDefault() is { } extra ? $"it has a further rule {Excerpt.Of(extra)}"
            : byMode.Count > atn.ModeStarts.Count || !atn.ModeStarts.Zip(grammar.Modes, HasRules).All(isSame => isSame)
                ? "its rules have another order or other modes"
            : numbered.Where((name, index) => !MayBe(name, index + 1)).FirstOrDefault() is { } token ? $"it has another number for {Excerpt.Of(token)}"
            : null;
    }

    private bool IsSame(LexerRule rule, int index)
    {
        var edges = _states[index].SelectMany(state => state.Edges).ToList();
        var actions = edges.Where(edge => edge.Kind == EdgeKind.Action).Select(edge => atn.Actions[edge.Number]).ToList();
        var commands = actions.FindAll(action => action.Kind != ActionKind.Custom);

        // ANTLR makes target code of a command that it does not know.
        var written = rule.Commands.Where(command => char.IsLower(command.Name[0])).ToList();
        return rule.HasPredicate == edges.Exists(edge => edge.Kind == EdgeKind.Predicate)
            && (!rule.HasAction || actions.Count > commands.Count)
            && (actions.Count > commands.Count || written.Count == commands.Count)
            && (written.Count != commands.Count || written.Zip(commands, IsSame).All(isSame => isSame))
            && rule.Body.Nodes.Count(node => node is Term.Loop { IsLazy: true }) == _states[index].Count(state => state.IsLazy)
            && new BodyComparer(rule, rule.IgnoresCase ?? grammar.IgnoresCase, name => _rules[name].DefaultIfEmpty(-1).First())
                .MatchesSameAs(atn, index, edges, budget);
    }

    private bool IsSame(Command command, (ActionKind Kind, int Argument) action) =>
        command.Name.Equals(action.Kind.ToString(), StringComparison.OrdinalIgnoreCase)
            && (command.Argument is null || MayBe(command.Argument, action.Argument));

    private bool MayBe(string name, int value) => name switch
    {
        LexerRule.DefaultMode or "DEFAULT_TOKEN_CHANNEL" => value == 0,
        "HIDDEN" => value == 1,
        _ => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? value == number : _constants[name].All(each => each == value),
    };
}
