using Lexsmith.CompilerServices;
using Lexsmith.Context;

namespace Lexsmith.Scanning.Lines;

/// <summary>What a <see cref="ScanLineState"/> holds.</summary>
/// <param name="Definition">The lexer.</param>
/// <param name="State">The state before the match that is open, or at the line's start if none is.</param>
/// <param name="StandIn">The text of the open match so far, or a shorter one that goes on alike. It is scanned again before the line.</param>
/// <param name="IsJoined">Whether matches with <c>more</c> came before, so that the first token began on an earlier line.</param>
internal sealed record LineStart(LexerDefinition Definition, ScanState State, string StandIn, bool IsJoined);
