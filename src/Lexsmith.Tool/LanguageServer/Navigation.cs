using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>Finds where the name at the caret is declared and used, in all the specs that share it.</summary>
internal sealed class Navigation(Snapshot snapshot, SourceFile file, int offset)
{
    /// <summary>The name at the caret, if there is one.</summary>
    public Mention? Target { get; } = file.Mentions.FirstOrDefault(mention => mention.Span.Touches(offset));

    public static IEnumerable<Mention> DeclarationsAmong(IReadOnlyList<Mention> mentions) =>
        mentions.Any(each => each.IsDeclaration) ? mentions.Where(each => each.IsDeclaration) : mentions.Where(each => each.Role == MentionRole.DeclaringUse).Take(1);

    public Location[] Definitions()
    {
        if (Target is not null)
        {
            return [.. DeclarationsAmong([.. snapshot.ProjectsOf(file).SelectMany(project => SameIn(project, Target))]).SelectMany(Locate).Distinct()];
        }

        return file.Map.PlaceAt(file.Path, offset) is { } place && file.Clauses[place.Statement] is { Arguments: [var path, ..] } clause && clause.Verb == Verbs.Import
            && snapshot.Imported(file, path.Kind, path.Text) is { IsReadyMade: false } imported
                ? [new(imported.Uri, default)]
                : [];
    }

    public Location[] References(bool withDeclarations) =>
        Target is null ? [] : [.. Same(Target).Where(each => !each.File.IsReadyMade && (withDeclarations || !each.IsDeclaration)).SelectMany(Locate).Distinct()];

    /// <summary>Every mention of one thing. A file that mentions it ties together all the projects that have that file.</summary>
    public List<Mention> Same(Mention target)
    {
        List<Mention> found = [target];
        HashSet<Mention> seen = [target];
        var (files, projects) = (new HashSet<SourceFile>(), new HashSet<SourceFile>());
        for (var index = 0; index < found.Count; index++)
        {
            var mention = found[index];
            if (!mention.File.IsReadyMade && files.Add(mention.File))
            {
                var unseen = snapshot.ProjectsOf(mention.File).Where(project => projects.Add(project.Root));
                found.AddRange(unseen.SelectMany(project => SameIn(project, mention)).Where(seen.Add));
            }
        }

        return found;
    }

    /// <summary>The mentions of one thing within a project.</summary>
    public static IEnumerable<Mention> SameIn(Project project, Mention target)
    {
        var namesakes = project.Mentions.Where(each => each.Name == target.Name && (each.What & target.What) != 0).ToList();
        if (target.What is not (NameKind.Fragment or NameKind.Step))
        {
            return namesakes;
        }

        // A file's own fragment or step hides the others, of which the last counts.
        var definers = namesakes.Where(each => each.IsDeclaration).Select(each => each.File).ToHashSet();
        var last = definers.Count > 1 ? project.Clauses.FindLast(clause => clause.Verb.Declares == target.What && clause.Name?.Text == target.Name)?.Place.Document : null;
        SourceFile? DefinerFor(SourceFile user) => definers.Contains(user) ? user : definers.FirstOrDefault(each => last is null || each.Path == last);
        return namesakes.Where(each => DefinerFor(each.File) == DefinerFor(target.File));
    }

    /// <summary>A ready-made spec is no file, so what it declares is shown at the <c>import</c> that brings it in.</summary>
    private IEnumerable<Location> Locate(Mention mention) => !mention.File.IsReadyMade
        ? [new(mention.File.Uri, mention.File.RangeOf(mention.Place))]
        : from importer in snapshot.ProjectsOf(file).SelectMany(project => project.Files)
          from clause in importer.Clauses.OfType<Clause>()
          where !importer.IsReadyMade && clause.Verb == Verbs.Import && clause.Arguments is [{ Kind: PartKind.Bare } name, ..]
              && snapshot.Imported(importer, name.Kind, name.Text) is { } spec && snapshot.WithImports(spec).Contains(mention.File)
          select new Location(importer.Uri, importer.RangeOf(clause.Arguments[0].Place));
}
