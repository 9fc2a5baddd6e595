namespace Lexsmith.Compiler.Specs;

/// <summary>One argument that a statement or an option takes.</summary>
/// <param name="Description">What belongs there, for messages.</param>
/// <param name="Forms">The forms in which it may be written. An attribute's string has the first.</param>
internal sealed record Slot(string Description, params PartKind[] Forms)
{
    public bool IsOptional { get; private init; }

    /// <summary>Whether it also takes every argument after it.</summary>
    public bool Repeats { get; private init; }

    /// <summary>What a bare word there names, so that an editor can complete and rename it.</summary>
    public NameKind Names { get; init; }

    /// <summary>The words that may stand there, if they are few.</summary>
    public string[] Words { get; init; } = [];

    public static Slot Bare(string description, NameKind names = NameKind.None) => new(description, PartKind.Bare) { Names = names };

    public static Slot Literal(string description) => new(description, PartKind.Literal);

    public static Slot Text(string description) => new(description, PartKind.Literal, PartKind.Bare);

    public static Slot Set(string description) => new(description, PartKind.Set);

    public static Slot Pattern(string description) => new(description, PartKind.Pattern, PartKind.Set);

    public static Slot Match(string description) => new(description, PartKind.Pattern, PartKind.Set, PartKind.Literal);

    /// <summary>The slot of the argument at <paramref name="index"/>, or null if there are not so many.</summary>
    public static Slot? At(Slot[] slots, int index) => index < slots.Length ? slots[index] : slots is [.., { Repeats: true } last] ? last : null;

    public Slot Optional() => this with { IsOptional = true };

    public Slot Repeated() => this with { Repeats = true };
}

/// <summary>What a name in a spec stands for.</summary>
[Flags]
internal enum NameKind
{
    None = 0,
    Kind = 1,
    Category = 2,
    Mode = 4,
    Fragment = 8,

    /// <summary>A ready-made spec, or in quotes a file.</summary>
    Spec = 16,

    /// <summary>A C# type, which may have commas and blanks among its type arguments.</summary>
    Type = 32,
    Warning = 64,

    /// <summary>What <c>decode</c> names: escapes, numerals or a margin.</summary>
    Step = 128,
}
