using System.Runtime.CompilerServices;

namespace Lexsmith.Benchmarks;

/// <summary>What every contender does with a token, so that none can skip its kind, start or length.</summary>
internal static class Checksum
{
    /// <summary>The same sum in the C family, for generated peers.</summary>
    public static string Statement(string kind, string start, string length) => $"sum += (long)({start}) * ({kind}) + ({length});";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of(int kind, long start, int length) => (start * kind) + length;
}
