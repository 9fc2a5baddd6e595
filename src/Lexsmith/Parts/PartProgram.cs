using Lexsmith.Tables;

namespace Lexsmith.Parts;

/// <summary>One rule's patterns, as steps for a <see cref="PartSearch"/>.</summary>
internal sealed class PartProgram
{
    public PartProgram(ref TableReader reader, PartSet[] sets)
    {
        Parts = ReadNumbers(ref reader);
        Groups = reader.List(ReadNumbers);
        (Offer, Suffix, Rows) = (reader.Number(), reader.Optional(), reader.Number());
        Steps = new Step[reader.Number()];
        for (var index = 0; index < Steps.Length; index++)
        {
            Steps[index] = new Step(ref reader, sets);
        }
    }

    /// <summary>The lexer's numbers of this rule's parts. A search gives their bounds in this order.</summary>
    public int[] Parts { get; }

    /// <summary>For each group, its parts as indexes into <see cref="Parts"/>: its own, and those of the groups that are its whole body.</summary>
    public int[][] Groups { get; }

    /// <summary>The first step of the rule's pattern or opener.</summary>
    public int Offer { get; }

    /// <summary>The first step of its suffix, or -1 if that has no groups.</summary>
    public int Suffix { get; }

    /// <summary>How many rows its steps have in <see cref="TriedPlaces"/>.</summary>
    public int Rows { get; }

    public Step[] Steps { get; }

    private static int[] ReadNumbers(ref TableReader reader)
    {
        var numbers = new int[reader.Number()];
        for (var index = 0; index < numbers.Length; index++)
        {
            numbers[index] = reader.Number();
        }

        return numbers;
    }

    public readonly struct Step
    {
        public Step(ref TableReader reader, PartSet[] sets)
        {
            (Operation, Next, Operand, Row) = ((PartOperation)reader.Number(), reader.Number(), reader.Number(), reader.Number());
            Set = Operation is PartOperation.Take or PartOperation.TakeRun ? sets[Operand] : null;
        }

        public PartOperation Operation { get; }

        public int Next { get; }

        public int Operand { get; }

        /// <summary>For a step that makes a choice, its first row in <see cref="TriedPlaces"/>.</summary>
        public int Row { get; }

        /// <summary>The set of a step that takes code points.</summary>
        public PartSet? Set { get; }
    }
}
