namespace Lexsmith;

public abstract partial class RuleAttribute
{
    /// <summary>Makes the token trivia, which an ANTLR parser finds on this channel. ANTLR's <c>HIDDEN</c> is 1.</summary>
    public int Channel { get; set; }
}
