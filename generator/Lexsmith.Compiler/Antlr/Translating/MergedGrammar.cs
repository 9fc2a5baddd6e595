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
        Channels = [.. files.SelectMany(file => file.Channels).Select(channel => channel.Text).Distinct()];

        var written = new List<LexerRule>();
        foreach (var namesakes in files.SelectMany(file => file.LexerRules).GroupBy(rule => rule.Name.Text))
        {
            written.Add(namesakes.First());
            diagnostics.AddRange(namesakes.Skip(1).Where(rule => rule.Name.Place.Document == namesakes.First().Name.Place.Document).Select(again =>
                AntlrProblems.InvalidRule.At(again.Name.Place, $"There is a rule {Excerpt.Of(again.Name.Text)} already. Rename one, or join them with '|'.")));
        }

        // A mode may be opened several times. An imported rule joins the first section of its mode, or else a new one at the end.
        var inModes = written.Where(rule => rule.Section > 0).Select(rule => rule.Mode);
        var sections = Root.Modes.Select(mode => mode.Text).Concat(inModes.Distinct()).ToList();
        int SectionOf(LexerRule rule) => rule.Section == 0 || rule.Name.Place.Document == Root.Name!.Place.Document ? rule.Section : sections.IndexOf(rule.Mode) + 1;
        Rules = [.. LiteralRules(files, written), .. written.OrderBy(SectionOf)];
        Modes = [.. sections.Prepend(LexerRule.DefaultMode).Concat(files.SelectMany(file => file.Modes).Select(mode => mode.Text)).Distinct()];

        // A combined grammar's tokens { } belong to its parser, which numbers them after the lexer's.
        var declared = files.SelectMany(file => file.Tokens).Select(token => token.Text);
        var ofRules = Rules.Where(rule => !rule.IsFragment && !rule.Commands.Any(command => command.Name is "type" or "more")).Select(rule => rule.Name.Text);
        var ofAliases = Rules.Where(rule => rule.Alias is not null).GroupBy(rule => rule.Alias, (_, same) => same.First().Name.Text);
        Vocabulary = [.. (Root.Type == GrammarType.Lexer ? declared : []).Concat(ofRules).Concat(ofAliases).Concat(declared).Distinct()];

        var made = new HashSet<string?>(Rules.Where(rule => !rule.IsFragment).SelectMany(rule =>
            rule.Commands.Where(command => command.Name == "type").Select(command => command.Argument).Append(rule.Name.Text)));
        TokensWithoutRules = [.. files.SelectMany(file => file.Tokens).Where(token => made.Add(token.Text))];
    }

    public GrammarFile Root { get; }

    /// <summary>In the order that decides ties and token numbers.</summary>
    public List<LexerRule> Rules { get; }

    public List<string> Modes { get; }

    /// <summary>The channels from number 2 on.</summary>
    public List<string> Channels { get; }

    /// <summary>The token names from number 1 on.</summary>
    public List<string> Vocabulary { get; }

    /// <summary>The names in <c>tokens { }</c> that no rule or command makes.</summary>
    public List<Word> TokensWithoutRules { get; }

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
            yield return new(literal with { Text = name }, LexerRule.DefaultMode, body) { Text = literal.Text, Alias = literal.Text, Mistake = characters.Mistake };
        }
    }
}
