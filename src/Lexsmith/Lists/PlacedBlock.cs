using Lexsmith.Tokens;

namespace Lexsmith.Lists;

/// <summary>A chunk's tokens as one list sees them: with their positions, and the index in that list of the first.</summary>
internal sealed record PlacedBlock(TokenBlock Block, int FirstToken, int Count);
