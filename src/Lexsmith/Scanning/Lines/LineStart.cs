using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Scanning.Lines;

/// <summary>What a <see cref="ScanLineState"/> holds.</summary>
/// <param name="Tables">The lexer.</param>
/// <param name="State">The state before the match that is open, or at the line's start if none is.</param>
/// <param name="StandIn">The text of the open match so far, or a shorter one that goes on alike. It is scanned again before the line.</param>
/// <param name="IsJoined">Whether matches with <c>more</c> came before, so that the first token began on an earlier line.</param>
/// <param name="Open">The description of the stand-in, which follows from the rest; null if there is none.</param>
internal sealed record LineStart(LexerTables Tables, ScanState State, string StandIn, bool IsJoined, OpenMatch? Open = null);
