using Lexsmith.Kernels;

namespace Lexsmith.Lanes;

/// <summary>What one call of <see cref="LaneScanner.Match"/> works with.</summary>
/// <param name="Table">The lexer's table.</param>
/// <param name="Kernels">The code for the processor at hand.</param>
/// <param name="IsFinal">Whether the input ends with the text.</param>
/// <param name="StopAt">No match that starts here or later is wanted.</param>
/// <param name="TokenLimit">About how many matches are wanted.</param>
internal readonly record struct LaneRequest(LaneTable Table, KernelSet Kernels, bool IsFinal, int StopAt, int TokenLimit);
