using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>Reads the tables' extension for values.</summary>
internal static class StepTable
{
    /// <summary>What a rule's <c>decode</c> names, and the number of its <c>convert</c> method or -1.</summary>
    public static (TextStep[] Steps, NumeralForm[]? Numerals, int Converter) Find(LexerTables tables, Rule rule) =>
        tables.Section(SectionTag.Values, Read) is { } entries && Array.Find(entries, each => each.Rule == rule.Index) is var (_, steps, converter)
            ? ([.. steps.OfType<TextStep>()], steps.OfType<NumeralForm[]>().SelectMany(each => each).ToArray() is [_, ..] forms ? forms : null, converter)
            : ([], null, -1);

    private static Entry[] Read(ref TableReader reader)
    {
        var dfa = new Dfa(ref reader);
        var escapes = reader.List(static (ref reader) => new Escape(ref reader));
        var steps = reader.List<object>((ref reader) => (StepShape)reader.Number() switch
        {
            StepShape.Escapes => new EscapeSet(ref reader, dfa, escapes),
            StepShape.Margin => new Margin(ref reader, dfa),
            _ => reader.List((ref reader) => new NumeralForm(ref reader, dfa)),
        });
        return reader.List((ref reader) => new Entry(reader.Number(), reader.List((ref reader) => steps[reader.Number()]), reader.Optional()));
    }

    private sealed record Entry(int Rule, object[] Steps, int Converter);
}
