using Lexsmith.Tokens;

namespace Lexsmith.Lists;

/// <summary>Stored tokens, with their place in one version of a text.</summary>
internal sealed class PlacedTokens(TextPage page, TokenEntries entries, int firstIndex)
{
    /// <summary>A field, so that no access copies it.</summary>
    public readonly TokenEntries Entries = entries;

    /// <summary>The text that they point into.</summary>
    public TextPage Page => page;

    /// <summary>The index in the list of the first.</summary>
    public int FirstIndex => firstIndex;
}
