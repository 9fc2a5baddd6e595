namespace Lexsmith.Compiler.Specs;

/// <summary>One argument that a statement or an option takes.</summary>
/// <param name="Description">What belongs there, for messages.</param>
/// <param name="Forms">The forms in which it may be written.</param>
internal sealed record Slot(string Description, params PartKind[] Forms)
{
    public bool IsOptional { get; private init; }

    /// <summary>Whether it also takes every argument after it.</summary>
    public bool Repeats { get; private init; }

    public static Slot Bare(string description) => new(description, PartKind.Bare);

    public static Slot Literal(string description) => new(description, PartKind.Literal);

    public static Slot Text(string description) => new(description, PartKind.Bare, PartKind.Literal);

    public static Slot Set(string description) => new(description, PartKind.Set);

    public static Slot Pattern(string description) => new(description, PartKind.Pattern, PartKind.Set);

    public static Slot Match(string description) => new(description, PartKind.Pattern, PartKind.Set, PartKind.Literal);

    public Slot Optional() => this with { IsOptional = true };

    public Slot Repeated() => this with { Repeats = true };
}
