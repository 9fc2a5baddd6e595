using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>A step of <c>decode</c> that rewrites the text of a value.</summary>
internal abstract class TextStep
{
    /// <summary>Where it may have work, past the start of a text.</summary>
    public Starters Starters => field ??= new(unit => MayStart(unit, isFirst: false));

    /// <summary>Whether it may have work at an ASCII character, or at <see cref="Starters.Others"/>.</summary>
    public abstract bool MayStart(int unit, bool isFirst);

    /// <summary>Makes the step's replacements in the value of a rule's token, or fails.</summary>
    public abstract void Run(ref Rewrite rewrite, Rule rule);
}
