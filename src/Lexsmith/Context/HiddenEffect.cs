using Lexsmith.Tables;

namespace Lexsmith.Context;

/// <summary>What a match did to the scanner's state, where the code of a stored token does not tell it.</summary>
/// <param name="End">Where the match ends.</param>
/// <param name="Changes">Its mode changes, which stand in for those of a token that ends there. Null if this is about a block that it opened.</param>
/// <param name="CallbackState">The callbacks' state after it.</param>
internal readonly record struct HiddenEffect(int End, ModeChange[]? Changes, object? CallbackState)
{
    /// <summary>Of some effects in order, how many have happened at a position.</summary>
    public static int CountUpTo(ReadOnlySpan<HiddenEffect> effects, long position)
    {
        var (low, high) = (0, effects.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = effects[middle].End <= position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Whether one of some effects in order happens after one position and up to another.</summary>
    public static bool IsAnyBetween(ReadOnlySpan<HiddenEffect> effects, int start, int end) =>
        start < end && CountUpTo(effects, start) is var next && next < effects.Length && effects[next].End <= end;
}
