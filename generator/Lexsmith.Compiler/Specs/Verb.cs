using Lexsmith.Compiler.Binding;

namespace Lexsmith.Compiler.Specs;

/// <summary>Gives a rule its offer, from the sound arguments of its statement. After a mistake it returns the draft as it came.</summary>
internal delegate RuleDraft OfferBinder(RuleDraft draft, BindingScope scope);

/// <summary>
/// The one description of a statement. The spec reader, the attribute reader, the binder and the language server all work from it.
/// </summary>
/// <param name="example">A whole statement, for messages and tests. Its first word is the verb.</param>
/// <param name="meaning">One sentence, for an editor to show.</param>
/// <param name="arguments">Its arguments in order, which are also the parameters of its attribute.</param>
internal class Verb(string example, string meaning, params Slot[] arguments)
{
    public string Name { get; } = example.Split(' ')[0];

    public string Example => example;

    public string Meaning => meaning;

    public Slot[] Arguments => arguments;

    /// <summary>Its attribute, without <c>Attribute</c>; null where C# itself says the same.</summary>
    public required string? Attribute { get; init; }

    public Naming Naming { get; init; }

    /// <summary>What its name declares.</summary>
    public NameKind Declares { get; init; }

    /// <summary>Whether it belongs to the mode that it stands in, and not to the whole spec.</summary>
    public bool IsInMode { get; init; }

    /// <summary>Whether any run of non-blank characters is an argument, and each argument a rule of its own.</summary>
    public bool TakesList { get; init; }

    /// <summary>The words that other tools, or a guess, have for it.</summary>
    public string[] Synonyms { get; init; } = [];

    public bool IsRule => this is RuleVerb;

    public override string ToString() => Name;
}

/// <summary>A statement that makes tokens, and so takes the options of any rule.</summary>
internal sealed class RuleVerb : Verb
{
    public RuleVerb(string example, string meaning, params Slot[] arguments)
        : base(example, meaning, arguments) => (Naming, Declares, IsInMode) = (Naming.Optional, NameKind.Kind, true);

    public required OfferBinder Bind { get; init; }

    /// <summary>The kind of its tokens when it has no name.</summary>
    public string? DefaultKind { get; init; }

    /// <summary>For a list without a name: the kind of an item, or null if none can be derived.</summary>
    public Func<string, string?>? KindOfItem { get; init; }

    /// <summary>Whether its tokens are trivia unless it has <c>keep</c>.</summary>
    public bool IsTrivia { get; init; }

    /// <summary>The built-in category of its kinds, if they have one.</summary>
    public int? Category { get; init; }
}

/// <summary>Whether a statement takes <c>Name =</c>.</summary>
internal enum Naming
{
    None,
    Optional,
    Required,

    /// <summary>A name follows the verb, then perhaps <c>: Parent</c>, and <c>=</c> before any arguments.</summary>
    Declared,
}
