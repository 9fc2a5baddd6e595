namespace Lexsmith.Compiler;

/// <summary>
/// What a spec may ask of the compiler, so that no spec hangs it or overflows its stack. They count work and not time,
/// so a spec that compiles on one machine compiles on all. <c>docs/limits.md</c> lists them; they may rise but never fall.
/// </summary>
internal static class Limits
{
    /// <summary>Groups, subtractions and fragments inside each other; also imports, and parents of a mode or category.</summary>
    public const int Nesting = 100;

    /// <summary>The characters of one pattern, with its repetitions and fragments written out.</summary>
    public const int PatternSize = 100_000;

    /// <summary>The same, summed over all rules.</summary>
    public const int TotalPatternSize = 1_000_000;

    /// <summary>The characters of an opener or close, and the count of <c>extra</c>.</summary>
    public const int DelimiterLength = 100;

    /// <summary>Kinds, rules and modes together, since a token names all that it is with sixteen bits.</summary>
    public const int Names = 30_000;

    /// <summary>The rules of all modes, counting an inherited one each time.</summary>
    public const int RulesInModes = 1_000_000;

    public const int States = 65_000;

    /// <summary>States times classes of characters.</summary>
    public const int Transitions = 6_000_000;

    /// <summary>The steps of building the automaton.</summary>
    public const long Work = 60_000_000;
}
