using Lexsmith.CompilerServices;

namespace Lexsmith.Reading;

/// <summary>Where a reader stands. Runs are never cut short, so going back to a place undoes every mode change and raw read since.</summary>
/// <param name="Run">The run of the last token taken.</param>
/// <param name="Index">That token's index in it.</param>
/// <param name="Detour">Where to scan on from instead of going to the run's next token.</param>
internal readonly record struct ReadingPlace(RunLink Run, int Index, Junction? Detour = null)
{
    public StoredToken Token => new(Run.Block, Index);

    public long Position => Detour?.Point.Position ?? Token.End;

    public long TokensTaken => Run.TokensBefore + Index - Run.First + 1;

    /// <summary>The place before the last token was taken, if there is a way back to it.</summary>
    public ReadingPlace? Before => Detour is { IsAfterRawRead: true } ? null : Index > Run.First ? new ReadingPlace(Run, Index - 1) : Run.Previous;
}
