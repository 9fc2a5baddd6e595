using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>A rule's <c>decode</c> and <c>convert</c> options, from the tables' extension for values.</summary>
internal sealed class Decoding
{
    private readonly int _firstEscapes;

    private Decoding(ref TableReader reader, object[] definitions)
    {
        var named = reader.List((ref reader) => definitions[reader.Number()]);
        Steps = [.. named.OfType<TextStep>()];
        _firstEscapes = Array.FindIndex(Steps, step => step is EscapeSet);
        NumeralForm[] forms = [.. named.OfType<NumeralForm[]>().SelectMany(each => each)];
        Numerals = forms.Length == 0 ? null : forms;
        Converter = reader.Optional();
    }

    public TextStep[] Steps { get; }

    /// <summary>The ways in which its numbers are written; null if it declares none.</summary>
    public NumeralForm[]? Numerals { get; }

    /// <summary>The number of its <c>convert</c> method, or -1.</summary>
    public int Converter { get; }

    /// <summary>Null for a rule with neither option.</summary>
    public static Decoding? Of(LexerTables tables, Rule rule) =>
        tables.Extension(ExtensionTag.Values, ReadAll) is { } byRule && rule.Index < byRule.Length ? byRule[rule.Index] : null;

    /// <summary>False if a content is sure to be its own value, as most are.</summary>
    public bool HasWork(Rule rule, ReadOnlySpan<char> content)
    {
        foreach (var step in Steps)
        {
            if (step.HasWork(content))
            {
                return true;
            }
        }

        return Converter >= 0 || ((_firstEscapes < 0 || rule.Extent is Extent.Quote { IsDoubled: true }) && Unescaper.HasWork(rule, content));
    }

    /// <summary>Runs the steps from one on, and then the built-in escapes if no step replaces them. A fault's offset is one in the given text, whichever step finds it.</summary>
    public ValueText Run(ValueText text, Rule rule, int first = 0)
    {
        if (first == Steps.Length)
        {
            return _firstEscapes >= 0 ? text : Unescaper.Decode(rule, text);
        }

        var undoesDoubling = first == _firstEscapes && (rule.Value & ValueOptions.Raw) == 0;
        var rewrite = new Rewrite(text.Span);
        Steps[first].Run(ref rewrite, rule, undoesDoubling);
        if (rewrite.Fault is not null)
        {
            return new(rewrite.Fault);
        }

        var result = Run(rewrite.Finish() is { } rewritten ? new(rewritten) : text, rule, first + 1);
        if (result.Fault is not { } fault)
        {
            return result;
        }

        rewrite = new Rewrite(text.Span, fault.Offset);
        Steps[first].Run(ref rewrite, rule, undoesDoubling);
        return new(fault.At(rewrite.Origin));
    }

    private static Decoding?[] ReadAll(ref TableReader reader)
    {
        var dfa = new Dfa(ref reader);
        var escapes = reader.List(static (ref reader) => new Escape(ref reader));
        var definitions = reader.List<object>((ref reader) => (StepShape)reader.Number() switch
        {
            StepShape.Escapes => new EscapeSet(ref reader, dfa, escapes),
            StepShape.Margin => new Margin(ref reader, dfa),
            _ => reader.List((ref reader) => new NumeralForm(ref reader, dfa)),
        });
        var byRule = new List<Decoding?>();
        for (var count = reader.Number(); count > 0; count--)
        {
            byRule.AddRange(new Decoding?[reader.Number() - byRule.Count]);
            byRule.Add(new Decoding(ref reader, definitions));
        }

        return [.. byRule];
    }
}
