using Lexsmith.Compiler.Antlr.Terms;

namespace Lexsmith.Compiler.Antlr.Syntax;

/// <summary>Reads one lexer rule, from its colon up to its semicolon.</summary>
internal sealed class RuleBodyParser(GrammarTokenizer tokens)
{
    private readonly CharacterReader _characters = new();
    private readonly List<Command> _commands = [];
    private bool _hasAction;
    private bool _hasPredicate;

    public LexerRule Parse(Word name, string mode)
    {
        tokens.IsInLexerRule = true;
        tokens.Expect(":");
        var first = tokens.Tokens.Count - 1;
        var body = ParseChoice(depth: 0);
        var written = tokens.Tokens.GetRange(first, tokens.Tokens.Count - first).FindAll(token => token.Kind != GrammarTokenKind.Comment);
        tokens.IsInLexerRule = false;
        return new(name, mode, body) { Commands = _commands, HasAction = _hasAction, HasPredicate = _hasPredicate, Alias = AliasOf(written), Mistake = _characters.Mistake };
    }

    /// <summary>ANTLR knows a rule by its literal only in these few shapes, and token numbers depend on that.</summary>
    private string? AliasOf(List<GrammarToken> written) => written switch
    {
        [{ Kind: GrammarTokenKind.Literal }, { Text: ";" }] or [{ Kind: GrammarTokenKind.Literal }, { Kind: GrammarTokenKind.Action or GrammarTokenKind.Predicate }, { Text: ";" }] => written[0].Text,
        [{ Kind: GrammarTokenKind.Literal }, { Text: "->" }, ..] when _commands.Count <= 2 && _commands.Count(command => command.Argument is not null) <= 1 => written[0].Text,
        _ => null,
    };

    private Term ParseChoice(int depth)
    {
        var options = new List<Term>();
        do
        {
            options.Add(ParseSequence(depth));
            if (tokens.Current.Text == "->")
            {
                ParseCommands();
                if (depth > 0 || options.Count > 1 || tokens.Current.Text == "|")
                {
                    _characters.Reject("Commands apply to a whole rule. Put its alternatives in parentheses, with '->' after them.");
                }
            }
        }
        while (tokens.TryTake("|"));
        return Term.Either(options);
    }

    private void ParseCommands()
    {
        tokens.Take();
        do
        {
            var (name, argument) = (tokens.Expect(GrammarTokenKind.Name, "a command").Text, (string?)null);
            if (tokens.TryTake("("))
            {
                argument = tokens.Current.Kind == GrammarTokenKind.Number ? tokens.Take().Text : tokens.Expect(GrammarTokenKind.Name, "a name or a number").Text;
                tokens.Expect(")");
            }

            _commands.Add(new(name, argument));
        }
        while (tokens.TryTake(","));
    }

    private Term ParseSequence(int depth)
    {
        var parts = new List<Term>();
        while (tokens.Current.Text is not ("|" or ")" or ";" or "->"))
        {
            var atom = ParseAtom(depth);
            tokens.SkipElementOptions();
            var suffix = tokens.Current.Text is "?" or "*" or "+" ? tokens.Take().Text : null;
            parts.Add(suffix is null ? atom : new Term.Loop(atom, isOptional: suffix != "+", repeats: suffix != "?", isLazy: tokens.TryTake("?")));
        }

        return Term.Concat(parts);
    }

    private Term ParseAtom(int depth)
    {
        switch (tokens.Current)
        {
            case { Kind: GrammarTokenKind.Action or GrammarTokenKind.Predicate }:
                var code = tokens.Take();
                _hasPredicate |= code.Kind == GrammarTokenKind.Predicate;
                _hasAction |= code.Kind == GrammarTokenKind.Action && HasCode(code);
                return Term.Empty;
            case { Kind: GrammarTokenKind.Name }:
                return tokens.Take().Text is not "EOF" and var name ? new Term.Call(name) : Term.EndOfInput;
            case { Kind: GrammarTokenKind.Literal }:
                var literal = tokens.Take().Text;
                return tokens.Current.Text == ".." ? new Term.Written(AddRange(literal, new())) : _characters.ReadLiteral(literal);
            case { Kind: GrammarTokenKind.Set }:
                return new Term.Written(AddMember(new()));
            case { Text: "." }:
                tokens.Take();
                return new Term.Written(new() { IsNegated = true });
            case { Text: "~" }:
                tokens.Take();
                return new Term.Written(ParseNegated());
            case { Text: "(" } when depth >= Limits.Nesting:
                throw new GrammarSyntaxException(tokens.Current.Span, $"Groups are nested more than {Limits.Nesting} deep here. Take some of them out.");
            case { Text: "(" }:
                tokens.Take();
                SkipBlockOptions();
                var group = ParseChoice(depth + 1);
                tokens.Expect(")");
                return group;
            default:
                throw tokens.Unexpected("a literal, a set, a rule's name or ';'");
        }
    }

    /// <summary>ANTLR 4 has no option for a block, and passes over those of ANTLR 3, <c>greedy=false</c> too.</summary>
    private void SkipBlockOptions()
    {
        if (tokens.TryTake("options"))
        {
            tokens.Expect(GrammarTokenKind.Action, "options in braces");
            tokens.Expect(":");
        }
    }

    private static bool HasCode(GrammarToken action)
    {
        var inside = new GrammarTokenizer(action.Text.Substring(1, action.Text.Length - 2), CancellationToken.None);
        inside.Take();
        return inside.Current.Kind != GrammarTokenKind.End;
    }

    private WrittenSet ParseNegated()
    {
        var (set, isGroup) = (new WrittenSet { IsNegated = true }, tokens.TryTake("("));
        do
        {
            AddMember(set);
        }
        while (isGroup && tokens.TryTake("|"));
        if (isGroup)
        {
            tokens.Expect(")");
        }

        return set;
    }

    private WrittenSet AddMember(WrittenSet set)
    {
        if (tokens.Current.Kind != GrammarTokenKind.Set)
        {
            return AddRange(tokens.Expect(GrammarTokenKind.Literal, "a character or a set").Text, set);
        }

        _characters.ReadSet(tokens.Take().Text, set);
        return set;
    }

    private WrittenSet AddRange(string first, WrittenSet set)
    {
        _characters.ReadRange(first, tokens.TryTake("..") ? tokens.Expect(GrammarTokenKind.Literal, "a character").Text : first, set);
        return set;
    }
}
