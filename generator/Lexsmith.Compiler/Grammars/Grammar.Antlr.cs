namespace Lexsmith.Compiler.Grammars;

// What an ANTLR grammar needs beyond the tokens' kinds.
internal sealed partial record Grammar
{
    /// <summary>The numbers that <c>vocabulary</c> gives, by the names of kinds. Some of those may have been removed.</summary>
    public IReadOnlyDictionary<string, int> TokenNumbers { get; init; } = new Dictionary<string, int>();

    /// <summary>Whether a leading U+FEFF is left to the rules.</summary>
    public bool KeepsByteOrderMark { get; init; }
}

internal sealed partial record Rule
{
    /// <summary>The channel on which an ANTLR parser finds this trivia; 0 if it is skipped, or is no trivia.</summary>
    public int Channel { get; init; }

    public bool IgnoresAsciiCase { get; init; }
}
