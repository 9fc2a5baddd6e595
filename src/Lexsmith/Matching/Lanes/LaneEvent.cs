namespace Lexsmith.Matching.Lanes;

/// <summary>What the lanes assumed when they ended a token, for <see cref="ModeReplay"/> or <see cref="TokenReview"/> to check.</summary>
/// <param name="Code">The token's code.</param>
/// <param name="Growth">For a single mode change: 1 if it is a push, -1 if it is a pop, and otherwise 0.</param>
/// <param name="Mode">The mode in which the lanes went on.</param>
/// <param name="UndecidedState">The state whose branch they could not take, or the dead one.</param>
/// <param name="NeedsReview">Whether it stands for more than a single mode change.</param>
internal readonly record struct LaneEvent(ushort Code, short Growth, ushort Mode, ushort UndecidedState, bool NeedsReview)
{
    /// <summary>How many code points after the token's end the event comes; see <see cref="LaneUntil"/>. Unless it needs a review, they are ASCII.</summary>
    public int Overshoot { get; init; }
}
