using System.Runtime.CompilerServices;
using Lexsmith.Text;

namespace Lexsmith.Buffers;

/// <summary>A copy of one token of a <see cref="TokenBuffer"/>.</summary>
internal struct TokenSlot
{
    public int Start, End, Code;

    /// <summary>An assignment would be one wide load, which has to wait for the narrow stores before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(in TokenSlot other)
    {
        Start = other.Start;
        End = other.End;
        Code = other.Code;
    }

    /// <summary>The slot must be below the buffer's count, which is what makes the reads safe without bounds checks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(TokenBuffer tokens, nint slot)
    {
        Start = Arrays.At(tokens.Starts, slot);
        End = Arrays.At(tokens.Ends, slot);
        Code = Arrays.At(tokens.Codes, slot);
    }
}
