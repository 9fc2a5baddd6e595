using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Turns a grammar and its automaton into what the run time reads, as <c>docs/table-format.md</c> specifies it.</summary>
internal static class TableWriter
{
    public static WrittenTables Write(Grammar grammar, Automaton minimal)
    {
        var codes = new OutcomeCodes(grammar);
        var (automaton, shortcuts) = ShortcutBuilder.Build(grammar, minimal, codes);
        static TableSection Section(string title, Action<SectionWriter> write) => new(title, SectionWriter.Write(writer => writer.Text(SectionWriter.Write(write))));
        return new(AutomatonWriter.Write(automaton, shortcuts),
        [
            new("What every scan needs", ScanningTables.Write(grammar, automaton, codes)),
            Section("Classes of characters", writer => AutomatonWriter.WriteClasses(writer, automaton)),
            Section("Kinds", writer => writer.LazyList(grammar.Kinds.Count, (item, kind) => WriteKind(item, grammar.Kinds[kind], codes.OfKind[kind]))),
            Section("Outcomes", writer => writer.LazyList(codes.Ordered.Count, (item, code) => WriteOutcome(item, codes.Ordered[code]))),
            Section("Rules", writer => RuleWriter.Write(writer, grammar, automaton, codes)),
            Section("Modes", writer => writer.LazyList(grammar.Modes.Count, (item, mode) => WriteMode(item, grammar, grammar.Modes[mode], codes.Unclosed[mode]))),
            Section("How values are read", writer => ValueTables.Write(writer, grammar)),
            Section("The parts of tokens", writer => PartTables.Write(writer, grammar)),
            Section("Channels", writer => ChannelTables.Write(writer, grammar)),
        ]);
    }

    /// <summary>Writes an automaton into a section that has one of its own.</summary>
    public static void WriteAutomaton(SectionWriter writer, Automaton automaton)
    {
        writer.Text(AutomatonWriter.Write(automaton, Shortcuts.None(automaton.Transitions.Count)));
        writer.Text(SectionWriter.Write(classes => AutomatonWriter.WriteClasses(classes, automaton)));
    }

    private static void WriteKind(SectionWriter writer, Kind kind, Outcome outcome)
    {
        writer.Text(kind.Name);
        writer.Text(kind.DisplayName);
        writer.Number(outcome.Code);
        writer.Words(kind.Categories);
    }

    private static void WriteOutcome(SectionWriter writer, Outcome outcome)
    {
        writer.Optional(outcome.Rule);
        writer.OptionalText(outcome.Message);
        writer.Number(outcome.OnBlankLine?.Code ?? 0);
    }

    private static void WriteMode(SectionWriter writer, Grammar grammar, Mode mode, Outcome? unclosed)
    {
        void WriteRules(Func<Rule, bool> isListed) => writer.Words(mode.Rules.Where(rule => isListed(grammar.Rules[rule])));
        writer.Flag(mode.HasIndent);
        writer.Number(unclosed?.Code ?? 0);
        WriteRules(rule => rule.IsAtEnd);

        // The automaton settles every tie but those with the rules beside it, so only such a mode needs its whole ranking.
        var ranked = mode.Rules.OrderBy(rule => grammar.Rules[rule].Rank).ToList();

        // Those that cut come first. `until` comes last, so that a scan which waits in one needs no text for the others.
        var untils = ranked.Where(rule => grammar.Rules[rule].IsBeside)
            .OrderBy(rule => grammar.Rules[rule].Extent switch { Extent.Recall { Cuts: true } => 0, Extent.Recall => 1, _ => 2 })
            .ToList();
        writer.Words(ranked.Where(rule => grammar.Rules[rule].Action != ModeAction.None));
        writer.Words(untils);
        writer.Words(untils.Count > 0 ? ranked : []);
    }
}
