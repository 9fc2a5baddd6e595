using System.Reflection;

namespace Lexsmith.Compiler.Diagnostics;

/// <summary>Every kind of mistake that the compiler reports.</summary>
internal static class Problems
{
    // Each type is named in its own call, which is what lets a trimmer keep its fields.
    public static IReadOnlyList<Problem> All { get; } =
    [
        .. In(typeof(SpecProblems).GetFields()),
        .. In(typeof(MatchingProblems).GetFields()),
        .. In(typeof(ValueProblems).GetFields()),
        .. In(typeof(PatternProblems).GetFields()),
        .. In(typeof(PatternWarnings).GetFields()),
        .. In(typeof(RuleProblems).GetFields()),
        .. In(typeof(Antlr.AntlrProblems).GetFields()),
    ];

    private static IEnumerable<Problem> In(FieldInfo[] fields) => fields.Select(field => field.GetValue(null)).OfType<Problem>();
}
