using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using StreamJsonRpc;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>Renames what is at the caret in every spec that shares it, or says why that would change the lexer.</summary>
internal sealed class Renaming(Snapshot snapshot, SourceFile file, int offset)
{
    private readonly Navigation _navigation = new(snapshot, file, offset);

    /// <summary>What the editor lets the user overwrite; null where there is no name.</summary>
    public object? Prepare() => _navigation.Target is { } target && Mentions(target).Count > 0 ? new { Range = file.RangeOf(target.Place), Placeholder = target.Name } : null;

    public WorkspaceEdit Rename(string name)
    {
        var target = _navigation.Target ?? throw Refusal("There is no name here to rename.");
        var mentions = Mentions(target);
        if (!Identifier.IsValid(name))
        {
            throw Refusal($"{Excerpt.Of(name)} is no C# identifier.");
        }

        var renamed = mentions.ConvertAll(mention => (Mention: mention, Name: name));
        if (mentions.Find(mention => mention.Role == MentionRole.Declaration && mention.File.Clauses[mention.Place.Statement]!.Verb == Verbs.Block) is { } block)
        {
            var openers = _navigation.Same(block with { Name = block.Name + BlockBinder.OpenerSuffix, Role = MentionRole.Derived });
            renamed.AddRange(openers.Select(mention => (mention, name + BlockBinder.OpenerSuffix)));
        }

        if (name != target.Name)
        {
            CheckFree(renamed);
        }

        var byFile = renamed.Where(each => each.Mention.Role != MentionRole.Derived).GroupBy(each => each.Mention.File.Uri, each => Edit(each.Mention, each.Name));
        return new(byFile.ToDictionary(edits => edits.Key, edits => edits.ToArray()));
    }

    private static LocalRpcException Refusal(string message) => new(message) { ErrorCode = ErrorCodes.RequestFailed };

    /// <summary>A rule that had its verb's kind gets a name.</summary>
    private static TextEdit Edit(Mention mention, string name) =>
        new(mention.File.RangeOf(mention.Place), mention.Role == MentionRole.Default ? $"{mention.File.TextOf(mention.Place)} {name} =" : name);

    private List<Mention> Mentions(Mention target)
    {
        var mentions = _navigation.Same(target);
        var refusal =
            BuiltInNames.Has(target.What, target.Name) ? $"{target.Name} is built in, so it cannot be renamed."
            : mentions.Find(each => each.File.IsReadyMade || !each.File.IsSpec) is { } foreign
                ? $"{target.Name} comes from {SpecPath.FileName(foreign.File.Path).Trim('<', '>')}, so it cannot be renamed here."
            : mentions.Find(each => each.Role == MentionRole.Derived) is { } derived
                ? $"The name {target.Name} follows from {Excerpt.Of(derived.File.TextOf(derived.Place))}. To name a keyword or symbol yourself, write it as: token Name = \"text\""
            : !Navigation.DeclarationsAmong(mentions).Any() ? $"No statement declares {target.Name}, so it cannot be renamed."
            : null;
        return refusal is null ? mentions : throw Refusal(refusal);
    }

    private void CheckFree(List<(Mention Mention, string Name)> renamed)
    {
        var others = renamed.Select(each => each.Mention.File).Distinct().SelectMany(snapshot.ProjectsOf).Distinct().SelectMany(project => project.Mentions);
        foreach (var (what, name) in renamed.Select(each => (each.Mention.What, each.Name)).Distinct())
        {
            if (BuiltInNames.Has(what, name) || others.Any(other => other.Name == name && other.Role != MentionRole.Use && (other.What & what) != 0))
            {
                throw Refusal($"The name {name} is in use already, and the two would become one.");
            }
        }
    }
}
