using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the extension for how values are read; nothing for a lexer that needs none.</summary>
internal static class ValueTables
{
    public static void Write(SectionWriter writer, Grammar grammar)
    {
        if (grammar.StepAutomaton is not { } steps)
        {
            return;
        }

        TableWriter.WriteAutomaton(writer, steps.Automaton);
        writer.List(steps.Escapes, escape =>
        {
            writer.Number((int)escape.Meaning);
            writer.Text(escape.Text);
            writer.Number(escape.Radix);
        });
        writer.List(steps.Steps, step => WriteStep(writer, step, steps));

        var converters = grammar.ListConverters();
        var decoded = grammar.Rules.Select((rule, index) => (Rule: rule, Index: index)).Where(each => each.Rule.Steps.Count > 0 || each.Rule.Converter is not null);
        writer.List(decoded.ToList(), each =>
        {
            writer.Number(each.Index);
            writer.List(each.Rule.Steps, step => writer.Number(steps.Steps.IndexOf(step)));
            writer.Optional(each.Rule.Converter is { } method ? converters.IndexOf(method) : -1);
        });
    }

    private static void WriteStep(SectionWriter writer, DecodeStep step, StepAutomaton steps)
    {
        switch (step)
        {
            case DecodeStep.Escapes set:
                writer.Number((int)StepShape.Escapes);
                writer.Number(steps.StateOf(set, atStart: true));
                writer.Number(steps.StateOf(set, atStart: false));
                break;
            case DecodeStep.Margin margin:
                writer.Number((int)StepShape.Margin);
                writer.Number((int)margin.Shape);
                writer.Number(steps.StateOf(margin.Blanks));
                writer.Number(steps.StateOf(margin.RestOfLine));
                break;
            case DecodeStep.Numerals numerals:
                writer.Number((int)StepShape.Numerals);
                writer.List(numerals.Forms, form => WriteForm(writer, form, steps));
                break;
        }
    }

    private static void WriteForm(SectionWriter writer, NumeralForm form, StepAutomaton steps)
    {
        writer.Number(steps.StateOf(form.Prefix));
        writer.Number(steps.StateOf(form.Digits));
        writer.Number(steps.StateOf(form.Suffix));
        writer.Number((int)form.Meaning);
        writer.Text(form.Text);
        writer.Number(form.Radix);
        writer.Number(form.Bits);
    }
}
