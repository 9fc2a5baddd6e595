#if NET
namespace Lexsmith.Kernels;

/// <summary>Stands in for a compress instruction on processors that have only shuffles.</summary>
internal static class SetBits
{
    /// <summary>For each byte, the indexes of its set bits, lowest first, a byte each.</summary>
    public static ulong[] Indexes { get; } = Build();

    private static ulong[] Build()
    {
        var indexes = new ulong[256];
        for (var mask = 1; mask < indexes.Length; mask++)
        {
            indexes[mask] = (indexes[mask & (mask - 1)] << 8) | (uint)int.TrailingZeroCount(mask);
        }

        return indexes;
    }
}
#endif
