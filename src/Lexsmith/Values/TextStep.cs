using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>A step of <c>decode</c> that rewrites the text of a value.</summary>
internal abstract class TextStep
{
    /// <summary>False if it is sure to leave a text as it is, apart from a doubled close.</summary>
    public virtual bool HasWork(ReadOnlySpan<char> text) => true;

    /// <summary>Makes the step's replacements, or fails.</summary>
    /// <param name="rewrite">The text so far.</param>
    /// <param name="rule">The token's rule.</param>
    /// <param name="undoesDoubling">Whether this is the step in which a quote's doubled close comes to count once.</param>
    public abstract void Run(ref Rewrite rewrite, Rule rule, bool undoesDoubling);
}
