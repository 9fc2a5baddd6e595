using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Tables;

namespace Lexsmith.Tokens;

/// <summary>Tokens together with their text and their place in the input. It never changes; a stored token is a block and an index.</summary>
internal sealed class TokenBlock(LexerDefinition definition, TextPage page, TokenArrays tokens)
{
    // Fields, some of them copies, so that each member of a token is a load or two away.
    public readonly TokenArrays Tokens = tokens;
    public readonly ushort[] KindOfCode = definition.Tables.Outcomes.Kinds;
    public readonly long Offset = page.Offset;

    public LexerDefinition Definition => definition;

    public TextPage Page => page;

    /// <summary>Stands in for the outcome of the code, in the block of a token made by hand.</summary>
    public Outcome? OwnOutcome { get; init; }
}
