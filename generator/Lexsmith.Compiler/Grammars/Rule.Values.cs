using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Grammars;

// How a rule's value is read, beyond the options that format 1 has.
internal sealed partial record Rule
{
    /// <summary>The steps of its <c>decode</c> option, in order.</summary>
    public IReadOnlyList<DecodeStep> Steps { get; init; } = [];

    /// <summary>The method of its <c>convert</c> option.</summary>
    public string? Converter { get; init; }

    /// <summary>For a quote or line comment with <c>body</c>: all that follows the opener, in place of what its extent says.</summary>
    public Pattern? BodyPattern { get; init; }
}

internal sealed partial record Grammar
{
    /// <summary>The automaton for the steps that its rules name; null if no rule has <c>decode</c> or <c>convert</c>, and after a mistake.</summary>
    public StepAutomaton? StepAutomaton { get; init; }

    /// <summary>The method names of the <c>convert</c> options, each once.</summary>
    public List<string> ListConverters() => [.. Rules.Select(rule => rule.Converter).OfType<string>().Distinct()];
}
