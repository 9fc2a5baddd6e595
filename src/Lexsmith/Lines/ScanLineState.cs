using Lexsmith.Lines;

namespace Lexsmith;

/// <summary>
/// What the lines so far mean for the next one: the modes, the indentation, and any token that is still open, such as a comment.
/// The default value stands before the first line. It never changes, so an editor can keep one for each line.
/// </summary>
/// <remarks>
/// From equal states, equal lines give equal tokens. After an edit, scanning can therefore stop at the first line whose state is what it was.
/// </remarks>
public readonly struct ScanLineState : IEquatable<ScanLineState>
{
    internal ScanLineState(LineStart? start) => Start = start;

    internal LineStart? Start { get; }

    /// <summary>Whether two states are equal.</summary>
    public static bool operator ==(ScanLineState left, ScanLineState right) => left.Equals(right);

    /// <summary>Whether two states differ.</summary>
    public static bool operator !=(ScanLineState left, ScanLineState right) => !left.Equals(right);

    /// <summary>Whether the other state is equal to this one.</summary>
    public bool Equals(ScanLineState other) => Start == other.Start;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ScanLineState other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Start?.GetHashCode() ?? 0;
}
