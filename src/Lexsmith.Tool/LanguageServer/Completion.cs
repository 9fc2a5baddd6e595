using System.Text.RegularExpressions;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns.Unicode;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>
/// What can be typed at the caret. The spec reader reads the text up to there with one letter added,
/// and what it takes that letter for says what belongs there.
/// </summary>
internal sealed partial class Completion(Snapshot snapshot, SourceFile file, int offset)
{
    private const string Probe = "x";

    public CompletionItem[] Items(ClientAbilities client, CancellationToken cancellation)
    {
        var (document, map) = SpecReader.Read(file.Path, file.Text[..offset] + Probe, cancellation);
        if (map.PlaceAt(file.Path, offset + Probe.Length) is not { Part: >= 0 } place)
        {
            return [];
        }

        var parts = document.Statements[place.Statement].Parts.Take(place.Part + 1).ToList();
        var verb = Vocabulary.FindVerb(parts[0].Text);
        var typed = file.Text[map.Locate(place with { Offset = 0, Length = -1 }).Start..offset];
        var (items, replaced) = parts[^1].Kind switch
        {
            PartKind.Verb => (Vocabulary.AllVerbs.Select(each => new CompletionItem(each.Name, CompletionKind.Keyword, each.Example, each.Meaning)), typed),
            _ when verb is null => ([], ""),
            PartKind.Option => (OptionsFor(verb, parts), typed),
            PartKind.Parent => (Names(verb.Declares).Where(item => item.Label != parts[^2].Text), typed),
            PartKind.Name when verb.Naming == Naming.Declared => (Names(verb.Declares), typed),
            _ when typed is ['/' or '[' or '{', ..] && (!verb.TakesList || parts.Exists(part => part.Kind == PartKind.Option)) => InPattern(typed),
            PartKind.Bare when SlotOfLast(verb, parts) is { } slot => (ArgumentsFor(slot), typed),
            _ => ([], ""),
        };

        var range = file.RangeOf(SourceSpan.Between(offset - replaced.Length, offset));
        return [.. items.DistinctBy(item => item.Label).Select(item => item with { Kind = client.Known(item.Kind), TextEdit = new(range, item.Label) })];
    }

    [GeneratedRegex(@"(?<!\\)(?:\\\\)*\\[pP]\{([\w=-]*)$", RegexOptions.RightToLeft)]
    private static partial Regex OpenProperty();

    private static IEnumerable<CompletionItem> OptionsFor(Verb verb, List<Part> parts)
    {
        var given = parts.SkipLast(1).Where(part => part.Kind == PartKind.Option).Select(part => Vocabulary.FindOption(part.Text, verb)).OfType<Option>().ToList();
        return Vocabulary.OptionsOf(verb).Where(option => !given.Exists(option.ConflictsWith))
            .Select(option => new CompletionItem(option.Name, CompletionKind.Property, option.Example, option.Meaning));
    }

    private static Slot? SlotOfLast(Verb verb, List<Part> parts)
    {
        var owner = parts.FindLastIndex(part => part.Kind is PartKind.Verb or PartKind.Option);
        var slots = owner == 0 ? verb.Arguments : Vocabulary.FindOption(parts[owner].Text, verb)?.Arguments ?? [];

        // What follows the verb is then the name, which is the user's to choose.
        return owner == 0 && verb.Naming == Naming.Required && parts.Count == 2
            ? null
            : Slot.At(slots, parts.Skip(owner + 1).Count(part => part.Kind is not (PartKind.Name or PartKind.Parent)) - 1);
    }

    private (IEnumerable<CompletionItem> Items, string Replaced) InPattern(string typed)
    {
        if (OpenProperty().Match(typed) is { Success: true } property)
        {
            return (NamedSets.Names.Select(name => new CompletionItem(name, CompletionKind.Value)), property.Groups[1].Value);
        }

        var brace = PatternOutline.OutsideSets(typed).LastOrDefault(at => typed[at] == '{', -1);
        return brace >= 0 && Identifier.IsValid(typed[(brace + 1)..] + Probe) ? (Names(NameKind.Fragment), typed[(brace + 1)..]) : ([], "");
    }

    private IEnumerable<CompletionItem> ArgumentsFor(Slot slot) => slot.Names switch
    {
        NameKind.Spec => ReadyMadeSpecs.Names.Select(name => new CompletionItem(name, CompletionKind.File, "ready-made spec")),
        NameKind.Warning => Problems.All.Where(problem => !problem.IsError).Select(problem => new CompletionItem(problem.Id, CompletionKind.Value, problem.Title)),
        NameKind.None when slot.Forms.Contains(PartKind.Set) => Names(NameKind.Fragment).Select(item => item with { Label = $"{{{item.Label}}}" }),
        _ => slot.Words.Select(word => new CompletionItem(word, CompletionKind.Keyword)).Concat(Names(slot.Names)),
    };

    private IEnumerable<CompletionItem> Names(NameKind what) => snapshot.ProjectsOf(file).SelectMany(project => project.Mentions)
        .Where(mention => mention.Role != MentionRole.Use && !(mention.File == file && mention.Span.Touches(offset)))
        .Select(mention => (mention.What, mention.Name))
        .Concat(BuiltInNames.All)
        .Where(each => (each.What & what) != 0 && Identifier.IsValid(each.Name))
        .Select(each => new CompletionItem(each.Name, IconOf(each.What), each.What.ToString().ToLowerInvariant()));

    private static CompletionKind IconOf(NameKind what) => what switch
    {
        NameKind.Kind => CompletionKind.EnumMember,
        NameKind.Category => CompletionKind.Interface,
        NameKind.Mode => CompletionKind.Module,
        _ => CompletionKind.Variable,
    };
}
