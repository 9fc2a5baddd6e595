using Lexsmith.Context;

namespace Lexsmith.Reading;

/// <summary>A position between tokens, with all that a scanner needs to go on from there.</summary>
internal readonly record struct ScanPoint(ScanState State, long Position);
