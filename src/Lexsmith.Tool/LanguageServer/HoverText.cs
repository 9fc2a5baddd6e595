using System.Text.RegularExpressions;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>Explains what is at the caret. In Markdown, the spec's own text only ever stands in code spans.</summary>
internal sealed partial class HoverText(Snapshot snapshot, SourceFile file, int offset, bool isMarkdown, CancellationToken cancellation)
{
    private const int MaxListed = 5;

    private Project Project => field ??= snapshot.ProjectsOf(file)[0];

    private Grammar Grammar => field ??= SpecCompiler.Bind(Project.Sources, cancellation);

    public Hover? Make()
    {
        if (file.Map.PlaceAt(file.Path, offset) is not { Part: >= 0 } inside || file.Clauses[inside.Statement] is not { } clause)
        {
            return null;
        }

        var place = inside with { Offset = 0, Length = -1 };
        var part = file.Document.Statements[place.Statement].Parts[place.Part];
        var used = new Navigation(snapshot, file, offset).Target is { IsDeclaration: false } mention ? mention : null;
        string[] paragraphs = part.Kind switch
        {
            PartKind.Option => Vocabulary.FindOption(part.Text, clause.Verb) is { } option ? [Meaning(option.Name, option.Meaning), $"As in {Code("-> " + option.Example)}"] : [],
            PartKind.Verb => [Meaning(clause.Verb.Name, clause.Verb.Meaning), .. DescribeRules(place).DefaultIfEmpty($"As in {Code(clause.Verb.Example)}")],
            _ when used is not null => [.. DescribeName(used)],
            _ => [.. DescribeRules(place).DefaultIfEmpty(Meaning(clause.Verb.Name, clause.Verb.Meaning))],
        };
        var contents = new Markup(string.Join("\n\n", paragraphs), isMarkdown ? Markup.Markdown : Markup.PlainText);
        return paragraphs.Length == 0 ? null : new(contents, file.RangeOf(used?.Place ?? place));
    }

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();

    private string Meaning(string word, string meaning) =>
        !isMarkdown ? $"{word}: {meaning}" : $"**{word}**: {meaning.Replace(@"\", @"\\").Replace("<", @"\<").Replace("*", @"\*")}";

    /// <summary>Quoted text; in Markdown a code span, whose fence is longer than any run of backticks in the text.</summary>
    private string Code(string text)
    {
        text = Excerpt.Plain(text);
        var fence = new string('`', Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max() + 1);
        return !isMarkdown ? $"'{text}'" : fence.Length == 1 ? $"`{text}`" : $"{fence} {text} {fence}";
    }

    private IEnumerable<string> DescribeName(Mention mention)
    {
        var declarations = Navigation.DeclarationsAmong([.. Navigation.SameIn(Project, mention)]).Take(MaxListed).ToList();
        if (BuiltInNames.Has(mention.What, mention.Name))
        {
            yield return $"{Code(mention.Name)} is built in.";
        }

        foreach (var declaration in declarations)
        {
            var source = Code(declaration.File.TextOf(declaration.Place with { Part = -1 }));
            yield return declaration.File == file ? source : $"{source} in {Code(SpecPath.FileName(declaration.File.Path))}";
            foreach (var paragraph in declaration.What == NameKind.Kind ? DescribeRules(declaration.Place) : [])
            {
                yield return paragraph;
            }
        }

        if (mention.What.HasFlag(NameKind.Category)
            && Grammar.Kinds.Where(kind => kind.Categories.Any(category => Grammar.Categories[category].Name == mention.Name)).ToList() is [_, ..] members)
        {
            yield return $"The category has {Excerpt.List(members.Select(kind => Code(kind.Name)))}.";
        }
    }

    /// <summary>The rule of a keyword or symbol; for any other part, the first few of its statement.</summary>
    private IEnumerable<string> DescribeRules(Place place)
    {
        if (place.Document == file.Path && file.Clauses[place.Statement] is { Verb.IsRule: false })
        {
            return [];
        }

        var rules = Grammar.Rules.Where(rule => rule.Place.Document == place.Document && rule.Place.Statement == place.Statement).DistinctBy(rule => (rule.Place, rule.Kind)).ToList();
        var own = rules.FindAll(rule => rule.Place.Part == place.Part);
        return (own.Count > 0 ? own : rules).Take(MaxListed).Select(Describe);
    }

    private string Describe(Rule rule)
    {
        var kind = Grammar.Kinds[rule.Kind];
        var categories = kind.Categories.Count == 0 ? "" : $" ({string.Join(", ", kind.Categories.Select(category => Code(Grammar.Categories[category].Name)))})";
        var head = rule.IsMore ? "Joins the next token." : $"Kind {Code(kind.Name)}{categories}.";
        var examples = ShortestExamples.Of(rule, Grammar, cancellation).Select(text => Code(text.Trim() == text ? text : $"\"{text}\"")).ToList();
        return examples.Count == 0 ? head : $"{head} Examples: {string.Join(", ", examples)}";
    }
}
