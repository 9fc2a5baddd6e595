namespace Lexsmith.Values;

/// <summary>Why a text has no value, and the offset in it of the cause.</summary>
internal sealed class ValueFault(int offset, string reason, Exception? cause = null)
{
    /// <summary>For a caller that only asks whether there is a value.</summary>
    public static ValueFault Unexplained { get; } = new(0, "");

    public int Offset { get; } = offset;

    public string Reason { get; } = reason;

    /// <summary>What a <c>convert</c> method threw.</summary>
    public Exception? Cause { get; } = cause;

    public ValueFault At(int offset) => new(offset, Reason, Cause);
}
