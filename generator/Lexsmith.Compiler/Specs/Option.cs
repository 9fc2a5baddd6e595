using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Specs;

/// <summary>Applies an option, whose arguments fit its slots, to a rule that has no offer yet.</summary>
internal delegate Rule OptionBinder(Rule rule, GivenOption option, BindingScope scope);

/// <summary>
/// The one description of an option. In an attribute it is the property of the same name, whatever the case: a <c>bool</c> if it has
/// no arguments, and otherwise a string, a number, a type or an array of them.
/// </summary>
/// <param name="example">The option with its arguments, for messages and tests. Its first word is its name.</param>
/// <param name="meaning">One sentence, for an editor to show.</param>
/// <param name="arguments">Its arguments in order.</param>
internal sealed class Option(string example, string meaning, params Slot[] arguments)
{
    /// <summary>The <see cref="Bind"/> of an option that a later step looks up with <see cref="Clause.Find"/>. A test checks that one does.</summary>
    public static OptionBinder LookedUp { get; } = static (rule, _, _) => rule;

    public string Name { get; } = example.Split(' ')[0];

    public string Example => example;

    public string Meaning => meaning;

    public Slot[] Arguments => arguments;

    public required OptionBinder Bind { get; init; }

    /// <summary>The statements that take it; null for any rule.</summary>
    public Verb[]? On { get; init; }

    /// <summary>Whether a statement may have it more than once.</summary>
    public bool Repeats { get; init; }

    /// <summary>The options that it cannot stand with. One of two rivals names the other.</summary>
    public Option[] Rivals { get; init; } = [];

    /// <summary>
    /// Whether it says something of the finished token, as opposed to where the rule matches. Such an option cannot stand with <c>more</c>,
    /// and in a <c>block</c> it is the body's.
    /// </summary>
    public bool DescribesToken { get; init; }

    /// <summary>The words that other tools, or a guess, have for it.</summary>
    public string[] Synonyms { get; init; } = [];

    public bool AppliesTo(Verb verb) => On?.Contains(verb) ?? verb.IsRule;

    /// <summary>Whether one statement cannot have both.</summary>
    public bool ConflictsWith(Option other) => other == this ? !Repeats : Excludes(other) || other.Excludes(this);

    public override string ToString() => Name;

    private bool Excludes(Option other) => Rivals.Contains(other) || (this == MatchingOptions.More && other.DescribesToken);
}
