using System.Runtime.Intrinsics;

// Each instruction that the AVX-512 kernels use, element by element, so that their logic is tested on any processor.

namespace Lexsmith.Kernels;

internal class Avx512F
{
    public static Vector512<T> Compress<T>(Vector512<T> merge, Vector512<T> mask, Vector512<T> value)
    {
        var (result, count) = (new T[Vector512<T>.Count], 0);
        merge.CopyTo(result);
        for (var bits = mask.ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
        {
            result[count++] = value[(int)ulong.TrailingZeroCount(bits)];
        }

        return Vector512.Create(result);
    }

    public static Vector512<T> PermuteVar16x32<T>(Vector512<T> left, Vector512<T> control) => Vector512.Shuffle(left.AsInt32(), control.AsInt32() & Vector512.Create(15)).As<int, T>();

    public static Vector512<uint> ConvertToVector512UInt32(Vector256<ushort> value) => Build(index => (uint)value[index]);

    public static Vector512<int> PermuteVar16x32x2(Vector512<int> lower, Vector512<int> indices, Vector512<int> upper) =>
        Build(index => ((indices[index] & 16) == 0 ? lower : upper)[indices[index] & 15]);

    protected static Vector512<T> Build<T>(Func<int, T> element)
        where T : unmanaged
    {
        Span<T> elements = stackalloc T[Vector512<T>.Count];
        for (var index = 0; index < elements.Length; index++)
        {
            elements[index] = element(index);
        }

        return Vector512.Create<T>(elements);
    }
}

internal class Avx512BW : Avx512F
{
    public static Vector512<ushort> ConvertToVector512UInt16(Vector256<byte> value) => Build(index => (ushort)value[index]);

    public static Vector512<byte> Shuffle(Vector512<byte> value, Vector512<byte> mask) => Build(index => mask[index] >= 0x80 ? default : value[(index & ~15) + (mask[index] & 15)]);

    public static Vector512<ushort> PermuteVar32x16(Vector512<ushort> left, Vector512<ushort> control) => Build(index => left[control[index] & 31]);

    public static Vector512<ushort> PermuteVar32x16x2(Vector512<ushort> lower, Vector512<ushort> indices, Vector512<ushort> upper) =>
        Build(index => ((indices[index] & 32) == 0 ? lower : upper)[indices[index] & 31]);
}

internal class Avx512Vbmi : Avx512BW
{
    public static Vector512<byte> PermuteVar64x8(Vector512<byte> left, Vector512<byte> control) => Build(index => left[control[index] & 63]);

    public static Vector512<byte> PermuteVar64x8x2(Vector512<byte> lower, Vector512<byte> indices, Vector512<byte> upper) =>
        Build(index => ((indices[index] & 64) == 0 ? lower : upper)[indices[index] & 63]);
}

internal sealed class Avx512Vbmi2 : Avx512Vbmi
{
    public static bool IsSupported => true;
}
