namespace Lexsmith.Compiler.Patterns;

/// <summary>An immutable set of code points, held as sorted ranges that neither overlap nor touch.</summary>
internal sealed class CodePointSet
{
    private CodePointSet(IReadOnlyList<(int First, int Last)> ranges) => Ranges = ranges;

    public static CodePointSet All { get; } = new([(0, 0x10FFFF)]);

    public IReadOnlyList<(int First, int Last)> Ranges { get; }
}
