using System.Runtime.CompilerServices;

namespace Lexsmith.Kernels;

/// <summary>
/// The runs of units that leave the lanes' state as it is, whatever that state may be: blanks after a blank, or digits after a digit.
/// Each of a few rules has a set of classes that can lead such a run, and a set of members that the run consists of.
/// </summary>
/// <remarks>
/// A unit is idle if it is a member of a rule that the unit before it leads. It is also idle if the unit before it is, and it is a member of every rule
/// of which that one is. Both show in one byte, the AND of the two units' bytes, in which each half has a bit for each rule:
/// <code>
///              high half                     low half
/// AsFirst      is a member                   leads
/// AsSecond     is no member                  is a member
/// AND          0: a run goes on, if any      not 0: a run starts
/// </code>
/// </remarks>
internal sealed class IdleRuns
{
    public const int RuleCount = 4;
    public const byte LowHalf = (1 << RuleCount) - 1;

    /// <summary>One instruction can look a byte up in a table of this length.</summary>
    public const int MaxClasses = 128;

    public byte[] AsFirst { get; } = new byte[MaxClasses];

    public byte[] AsSecond { get; } = new byte[MaxClasses];

    /// <summary>The classes to load when the runs are dropped, if not the usual ones.</summary>
    public ClassLookup? Lookup { get; set; }

    /// <summary>
    /// Gives a bit for each unit that is in no idle run, from the bits for <see cref="Starts"/> and <see cref="GoesOn"/>.
    /// Adding a run's first bit carries through the run
    /// and clears it. With the first unit on the left, and a rule that 1 to 9 lead and that has all digits as members:
    /// <code>
    /// text             1 0 0 7 0 , 0 0
    /// starts           0 1 0 0 1 0 0 0
    /// links            1 1 1 1 1 0 1 1    a run starts or goes on
    /// links + starts   1 0 0 0 1 1 1 1
    /// idle             0 1 1 1 1 0 0 0    the links that were cleared, and the starts
    /// </code>
    /// A run that goes on from the chunk before, whose result is <paramref name="busyBefore"/>, counts as one that starts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong BusyUnits(ulong starts, ulong goesOn, ulong busyBefore)
    {
        starts |= goesOn & (~busyBefore >> 63);
        var links = starts | goesOn;
        return ~((links & ~(links + starts)) | starts);
    }

    /// <summary>Says what a class is to a rule. Each class must be given once for each rule in use.</summary>
    public void Set(int rule, int unitClass, bool leads, bool isMember)
    {
        var (low, high) = (1 << rule, 1 << (RuleCount + rule));
        AsFirst[unitClass] |= (byte)((isMember ? high : 0) | (leads ? low : 0));
        AsSecond[unitClass] |= (byte)(isMember ? low : high);
    }

    public bool Starts(int first, int second) => (AsFirst[first] & AsSecond[second] & LowHalf) != 0;

    public bool GoesOn(int first, int second) => (AsFirst[first] & AsSecond[second]) <= LowHalf;
}
