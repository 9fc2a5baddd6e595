using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>A place where a spec declares or uses the name of a kind, category, mode, fragment or other declaration.</summary>
/// <param name="What">What the name stands for; several flags where the language takes either.</param>
/// <param name="Name">The name.</param>
/// <param name="File">The file.</param>
/// <param name="Place">Where it is written; for a derived name, what it is derived from.</param>
/// <param name="Role">How it is mentioned.</param>
internal sealed record Mention(NameKind What, string Name, SourceFile File, Place Place, MentionRole Role)
{
    private const NameKind NotDeclared = NameKind.Spec | NameKind.Type | NameKind.Warning;

    public bool IsDeclaration => Role is not (MentionRole.Use or MentionRole.DeclaringUse);

    public SourceSpan Span => File.Map.Locate(Place);

    public static IEnumerable<Mention> In(Clause clause, SourceFile file) => Declarations(clause, file)
        .Concat(Uses(clause.Verb.Arguments, clause.Arguments, MentionRole.Use, file))
        .Concat(clause.Options.SelectMany(given => Uses(given.Option.Arguments, given.Arguments, given.Option == Options.Is ? MentionRole.DeclaringUse : MentionRole.Use, file)));

    private static IEnumerable<Mention> Declarations(Clause clause, SourceFile file)
    {
        if (clause.Name is { } name)
        {
            yield return new(clause.Verb.Declares, name.Text, file, name.Place, MentionRole.Declaration);
            if (clause.Verb == Verbs.Block)
            {
                yield return new(NameKind.Kind, name.Text + BlockBinder.OpenerSuffix, file, name.Place, MentionRole.Derived);
            }
        }
        else if (clause.Verb is RuleVerb { DefaultKind: { } kind })
        {
            yield return new(NameKind.Kind, kind, file, clause.Place with { Part = 0 }, MentionRole.Default);
        }
        else if (clause.Verb is RuleVerb { KindOfItem: { } derive })
        {
            foreach (var item in clause.Arguments)
            {
                if (derive(item.Text) is { } derived)
                {
                    yield return new(NameKind.Kind, derived, file, item.Place, MentionRole.Derived);
                }
            }
        }

        if (clause.Parent is { } parent)
        {
            yield return new(clause.Verb.Declares, parent.Text, file, parent.Place, MentionRole.Use);
        }
    }

    private static IEnumerable<Mention> Uses(Slot[] slots, IReadOnlyList<Argument> arguments, MentionRole role, SourceFile file) => arguments.SelectMany((argument, index) => argument.Kind switch
    {
        PartKind.Bare when (Slot.At(slots, index)?.Names & ~NotDeclared) is { } what and not NameKind.None => [new(what, argument.Text, file, argument.Place, role)],
        PartKind.Set or PartKind.Pattern =>
            from offset in PatternOutline.OutsideSets(argument.Text)
            let name = PatternOutline.FragmentAt(argument.Text, offset)
            where name is not null
            select new Mention(NameKind.Fragment, name, file, argument.Place.Slice(offset + 1, name.Length), MentionRole.Use),
        _ => [],
    });
}

internal enum MentionRole
{
    Use,

    /// <summary><c>is Category</c>, which declares the category if nothing else does.</summary>
    DeclaringUse,
    Declaration,

    /// <summary>A rule without a name, whose verb gives it a kind.</summary>
    Default,

    /// <summary>A keyword, a symbol or the opener of a block, whose kind follows from other text.</summary>
    Derived,
}
