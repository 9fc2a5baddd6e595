namespace Lexsmith.Compiler.Diagnostics;

/// <summary>One mistake in a spec.</summary>
/// <param name="Problem">Its kind.</param>
/// <param name="Place">Where it is.</param>
/// <param name="Message">What is wrong, and what to write instead.</param>
internal sealed record SpecDiagnostic(Problem Problem, Place Place, string Message);
