using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>
/// Turns a grammar and its automaton into the bytes that the run time loads. Built libraries carry these bytes,
/// so any change to their layout takes a new <see cref="FormatVersion"/>, and the run time keeps reading the old ones.
/// </summary>
internal static class TableWriter
{
    public const int FormatVersion = 1;

    public static IReadOnlyList<TableSection> Write(Grammar grammar, Automaton automaton) =>
    [
        SectionWriter.Write("Format version", writer => writer.Number(FormatVersion)),
        SectionWriter.Write($"Character classes ({automaton.ClassCount})", writer => WriteClasses(writer, automaton)),
        SectionWriter.Write($"Transitions ({automaton.Transitions.Count} states)", writer => TransitionWriter.Write(writer, automaton)),
        SectionWriter.Write("What each state accepts", writer => WriteAccepts(writer, automaton)),
        SectionWriter.Write("Kinds: their names and categories", writer => WriteKinds(writer, grammar)),
        SectionWriter.Write("Rules", writer => RuleWriter.Write(writer, grammar, automaton)),
        SectionWriter.Write("Modes", writer => WriteModes(writer, grammar, automaton)),
    ];

    public static byte[] Join(IEnumerable<TableSection> sections)
    {
        var bytes = new List<byte>();
        foreach (var section in sections)
        {
            bytes.AddRange(section.Bytes);
        }

        return [.. bytes];
    }

    private static void WriteClasses(SectionWriter writer, Automaton automaton)
    {
        writer.Number(automaton.ClassCount);
        var previous = 0;
        writer.List(automaton.ClassRanges, range =>
        {
            writer.Number(range.First - previous);
            writer.Number(range.Class);
            previous = range.First;
        });
    }

    private static void WriteAccepts(SectionWriter writer, Automaton automaton)
    {
        foreach (var accepts in automaton.Accepts)
        {
            // An odd number announces a value for each class; an even one is the state's only value, doubled.
            if (accepts.Length == 1)
            {
                writer.Number(accepts[0] * 2);
                continue;
            }

            writer.Number(1);
            Array.ForEach(accepts, writer.Number);
        }
    }

    private static void WriteKinds(SectionWriter writer, Grammar grammar)
    {
        writer.List(grammar.Kinds, kind =>
        {
            writer.Text(kind.Name);
            writer.Text(kind.DisplayName);
            writer.List(kind.Categories, writer.Number);
        });
        writer.Optional(grammar.IndentKind);
        writer.Optional(grammar.DedentKind);
    }

    private static void WriteModes(SectionWriter writer, Grammar grammar, Automaton automaton)
    {
        writer.Number(grammar.Modes.Count);
        for (var index = 0; index < grammar.Modes.Count; index++)
        {
            var mode = grammar.Modes[index];
            writer.Text(mode.Name);
            writer.Flag(mode.HasIndent);
            writer.OptionalText(mode.UnclosedMessage);
            Array.ForEach(automaton.ModeStarts[index], writer.Number);

            // The automaton settles every tie but those with `until`, so only such a mode needs its whole ranking.
            var hasUntil = mode.Rules.Any(rule => grammar.Rules[rule].Extent is Extent.Until);
            var listed = mode.Rules.Where(rule => hasUntil || grammar.Rules[rule] is { Action: not ModeAction.None } or { Rank: RuleRank.NewLine });
            writer.List(listed.OrderBy(rule => grammar.Rules[rule].Rank).ToList(), writer.Number);
        }
    }
}
