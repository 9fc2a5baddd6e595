using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Diagnostics;

/// <summary>One mistake in a spec.</summary>
/// <param name="Problem">Its kind.</param>
/// <param name="Place">Where it is.</param>
/// <param name="Message">What is wrong, and what to write instead.</param>
internal sealed record SpecDiagnostic(Problem Problem, Place Place, string Message)
{
    /// <summary>The edits that the message advises, each enough by itself, the likeliest first.</summary>
    public EquatableList<Fix> Fixes { get; init; } = EquatableList<Fix>.Empty;
}
