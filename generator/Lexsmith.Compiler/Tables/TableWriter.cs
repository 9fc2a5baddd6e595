using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>
/// Turns a grammar and its automaton into the bytes that the run time loads, as <c>docs/table-format.md</c> specifies them. Built libraries carry
/// these bytes, so any change to their layout takes a new format number, and the run time keeps reading the old ones.
/// </summary>
internal static class TableWriter
{
    /// <summary>A lexer that needs no extension gets format 1, which every run time reads.</summary>
    public static IReadOnlyList<TableSection> Write(Grammar grammar, Automaton automaton)
    {
        var extensions = WriteExtensions(grammar, automaton);
        List<TableSection> sections =
        [
            SectionWriter.Write("Format version", writer => writer.Number(extensions.Count == 0 ? 1 : 2)),
            SectionWriter.Write($"Character classes ({automaton.ClassCount})", writer => WriteClasses(writer, automaton)),
            SectionWriter.Write($"Transitions ({automaton.Transitions.Count} states)", writer => TransitionWriter.Write(writer, automaton)),
            SectionWriter.Write("What each state accepts", writer => WriteAccepts(writer, automaton)),
            SectionWriter.Write("Kinds: their names and categories", writer => WriteKinds(writer, grammar)),
            SectionWriter.Write("Rules", writer => RuleWriter.Write(writer, grammar, automaton)),
            SectionWriter.Write("Modes", writer => WriteModes(writer, grammar, automaton)),
        ];
        return extensions.Count == 0 ? sections : [.. sections, SectionWriter.Write("Extensions", writer => writer.Number(extensions.Count)), .. extensions];
    }

    public static byte[] Join(IEnumerable<TableSection> sections)
    {
        var bytes = new List<byte>();
        foreach (var section in sections)
        {
            bytes.AddRange(section.Bytes);
        }

        return [.. bytes];
    }

    /// <summary>Writes an automaton for an extension that has one of its own.</summary>
    public static void WriteAutomaton(SectionWriter writer, Automaton automaton)
    {
        WriteClasses(writer, automaton);
        TransitionWriter.Write(writer, automaton);
        WriteAccepts(writer, automaton);
    }

    private static List<TableSection> WriteExtensions(Grammar grammar, Automaton automaton)
    {
        var sections = new List<TableSection>();
        Add(ExtensionTag.Matching, "Context, lookahead and blocks", writer => MatchingTables.Write(writer, grammar, automaton));
        Add(ExtensionTag.Values, "How values are read", writer => ValueTables.Write(writer, grammar));
        Add(ExtensionTag.Parts, "The parts of tokens", writer => PartTables.Write(writer, grammar));
        Add(ExtensionTag.Channels, "Channels", writer => ChannelTables.Write(writer, grammar));
        return sections;

        void Add(ExtensionTag tag, string title, Action<SectionWriter> write)
        {
            if (SectionWriter.Write(title, write).Bytes is { Length: > 0 } bytes)
            {
                sections.Add(SectionWriter.Write(title, writer => writer.Extension(tag, bytes)));
            }
        }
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
            for (var place = LinePlace.Anywhere; place <= LinePlace.Start; place++)
            {
                writer.Number(automaton.StartOf(index, place, kindGroup: 0));
            }

            // The automaton settles every tie but those with `until`, so only such a mode needs its whole ranking.
            var hasUntil = mode.Rules.Any(rule => grammar.Rules[rule].Extent is Extent.Until);
            var listed = mode.Rules.Where(rule => hasUntil || grammar.Rules[rule] is { Action: not ModeAction.None } or { Rank: RuleRank.NewLine });
            writer.List(listed.OrderBy(rule => grammar.Rules[rule].Rank).ToList(), writer.Number);
        }
    }
}
