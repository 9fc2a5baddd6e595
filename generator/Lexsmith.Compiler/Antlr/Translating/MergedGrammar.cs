using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>A grammar and its imports as the one lexer that ANTLR makes of them, with the same order of rules and the same token numbers.</summary>
internal sealed class MergedGrammar
{
    /// <param name="files">The grammar, then its imports depth first. The first rule of a name hides the later ones.</param>
    /// <param name="diagnostics">Where mistakes go.</param>
    public MergedGrammar(IReadOnlyList<GrammarFile> files, List<SpecDiagnostic> diagnostics)
    {
        Root = files[0];
        Modes = [.. files.SelectMany(file => file.Modes).Select(mode => mode.Text).Prepend(LexerRule.DefaultMode).Distinct()];
        Channels = [.. files.SelectMany(file => file.Channels).Select(channel => channel.Text).Distinct()];

        var written = new List<LexerRule>();
        foreach (var namesakes in files.SelectMany(file => file.LexerRules).GroupBy(rule => rule.Name.Text))
        {
            written.Add(namesakes.First());
            diagnostics.AddRange(namesakes.Skip(1).Where(rule => rule.Name.Place.Document == namesakes.First().Name.Place.Document).Select(again =>
                AntlrProblems.InvalidRule.At(again.Name.Place, $"There is a rule {Excerpt.Of(again.Name.Text)} already. Rename one, or join them with '|'.")));
        }

        var byMode = LiteralRules(files, written).Concat(written).ToLookup(rule => rule.Mode);
        Rules = [.. Modes.SelectMany(mode => byMode[mode])];

        // A combined grammar's tokens { } belong to its parser, which numbers them after the lexer's.
        var declared = files.SelectMany(file => file.Tokens).Select(token => token.Text);
        var ofRules = Rules.Where(rule => !rule.IsFragment && !rule.Commands.Any(command => command.Name is "type" or "more")).Select(rule => rule.Name.Text);
        var ofAliases = Rules.Where(rule => rule.Alias is not null).GroupBy(rule => rule.Alias, (_, same) => same.First().Name.Text);
        Vocabulary = [.. (Root.Type == GrammarType.Lexer ? declared : []).Concat(ofRules).Concat(ofAliases).Concat(declared).Distinct()];
    }

    public GrammarFile Root { get; }

    /// <summary>Mode by mode, in the order that decides ties.</summary>
    public List<LexerRule> Rules { get; }

    public List<string> Modes { get; }

    /// <summary>The channels from number 2 on.</summary>
    public List<string> Channels { get; }

    /// <summary>The token names from number 1 on.</summary>
    public List<string> Vocabulary { get; }

    /// <summary>The options of an imported grammar count for nothing.</summary>
    public bool IgnoresCase => Root.Options.TryGetValue("caseInsensitive", out var option) && option.Text == "true";

    /// <summary>A rule for each literal in a parser rule that no lexer rule stands for.</summary>
    private static IEnumerable<LexerRule> LiteralRules(IReadOnlyList<GrammarFile> files, List<LexerRule> written)
    {
        var known = new HashSet<string?>(written.Select(rule => rule.Alias));
        var literals = files.SelectMany(file => file.ParserRules).GroupBy(rule => rule.Name).SelectMany(namesakes => namesakes.First().Literals).Where(literal => known.Add(literal.Text));
        var names = new HashSet<string>(written.Select(rule => rule.Name.Text));
        var number = 0;
        foreach (var literal in literals)
        {
            var (characters, name) = (new CharacterReader(), "");
            while (!names.Add(name = $"T__{number++}"))
            {
                // A written rule has that name.
            }

            var body = characters.ReadLiteral(literal.Text);
            yield return new(literal with { Text = name }, LexerRule.DefaultMode, body) { Alias = literal.Text, Mistake = characters.Mistake };
        }
    }
}
