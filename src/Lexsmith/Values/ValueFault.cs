namespace Lexsmith.Values;

/// <summary>Why a text has no value, the offset in it of the cause, and what a <c>convert</c> method threw.</summary>
internal sealed record ValueFault(int Offset, string Reason, Exception? Cause = null)
{
    /// <summary>For a caller that only asks whether there is a value.</summary>
    public static ValueFault Unexplained { get; } = new(0, "");
}
