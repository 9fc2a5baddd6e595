using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>A part of a statement, with its place.</summary>
internal sealed record Argument(PartKind Kind, string Text, Place Place);

/// <summary>An option as it was written, whose arguments fit it.</summary>
internal sealed record GivenOption(Option Option, Place Place, IReadOnlyList<Argument> Arguments)
{
    public string Name => Option.Name;

    public Argument Value => Arguments[0];

    public override string ToString() => string.Join(" ", Arguments.Select(each => SpecPrinter.Print(new(each.Kind, each.Text))).Prepend(Name));
}

/// <summary>A statement with its parts sorted, and checked against the shape of its verb.</summary>
/// <param name="Verb">Its verb.</param>
/// <param name="Place">The whole statement.</param>
/// <param name="Arguments">Its arguments; they fit the verb only if <see cref="HasSoundArguments"/>.</param>
/// <param name="Options">Those of its options that are in order.</param>
internal sealed record Clause(Verb Verb, Place Place, IReadOnlyList<Argument> Arguments, IReadOnlyList<GivenOption> Options)
{
    public Argument? Name { get; init; }

    public Argument? Parent { get; init; }

    /// <summary>The mode that an attribute names for it.</summary>
    public Argument? InMode { get; init; }

    /// <summary>The mode that it belongs to.</summary>
    public string Mode { get; init; } = ModeTable.Main;

    public bool HasSoundArguments { get; init; }

    /// <summary>Whether nothing is wrong with its shape, so that it means what its writer meant.</summary>
    public bool IsSound { get; init; }

    /// <summary>For a rule of an ANTLR grammar that cannot be carried over: what a replacement needs to know.</summary>
    public Antlr.Refusal? Refusal { get; init; }

    public GivenOption? Find(Option option) => FindAll(option).FirstOrDefault();

    public IEnumerable<GivenOption> FindAll(Option option) => Options.Where(each => each.Option == option);

    public bool Has(Option option) => Find(option) is not null;

    /// <summary>Takes an item out of this list, into a statement with a name for the user to replace.</summary>
    public Fix NameAlone(Argument item)
    {
        var alone = (this with { Name = item with { Text = "Name" } }).Print(item);
        return Arguments.Count == 1 ? new(Place, alone) : Fix.TurnIntoLine(item.Place, alone);
    }

    /// <summary>The statement in the syntax of a file; for a list, with just one of its items.</summary>
    public string Print(Argument? item = null)
    {
        var arguments = item is null ? Arguments.Select(each => SpecPrinter.Print(new(each.Kind, each.Text))) : [SpecPrinter.ListItem(item.Text)];
        var naming = Name is null ? "" : " " + Excerpt.Visible(Name.Text) + (Parent is null ? "" : " : " + Excerpt.Visible(Parent.Text));
        var hasSign = Name is not null && (Arguments.Count > 0 || Verb.Naming == Naming.Optional);
        var head = string.Join(" ", arguments.Prepend(Verb.Name + naming + (hasSign ? " =" : "")));
        return Options.Count == 0 ? head : $"{head} -> {string.Join(", ", Options)}";
    }
}
