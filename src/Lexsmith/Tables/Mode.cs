namespace Lexsmith.Tables;

/// <summary>A set of rules that apply together.</summary>
internal sealed class Mode
{
    public const int Main = 0;

    private readonly int[] _starts;

    private Mode(ref TableReader reader, Rule[] rules)
    {
        Name = reader.Text();
        HasIndent = reader.Flag();
        UnclosedMessage = reader.OptionalText();
        _starts = [reader.Number(), reader.Number(), reader.Number()];
        ListedRules = new Rule[reader.Number()];
        for (var index = 0; index < ListedRules.Length; index++)
        {
            ListedRules[index] = rules[reader.Number()];
        }

        UntilRules = Array.FindAll(ListedRules, rule => rule.Extent is Extent.Until);
        UsesLineStart = _starts[0] != _starts[1]
            || _starts[0] != _starts[2]
            || Array.Exists(UntilRules, rule => rule.Extent is Extent.Until { Anchor: not LinePlace.Anywhere });
    }

    public string Name { get; }

    public bool HasIndent { get; }

    public string? UnclosedMessage { get; }

    /// <summary>The outcome of input that ends inside this mode; set once, by <see cref="OutcomeTable"/>.</summary>
    public ushort UnclosedCode { get; set; }

    /// <summary>The rules that change mode or end a line or, if the mode has an <c>until</c>, all its rules; the winner of a tie comes first.</summary>
    public Rule[] ListedRules { get; }

    public Rule[] UntilRules { get; }

    public bool UsesLineStart { get; }

    public static Mode[] ReadAll(ref TableReader reader, Rule[] rules) => reader.List((ref reader) => new Mode(ref reader, rules));

    public int StartAt(LinePlace place) => _starts[(int)place];
}

/// <summary>What happens to the mode after a token.</summary>
internal readonly struct ModeChange(ModeAction action, int target)
{
    public ModeAction Action { get; } = action;

    /// <summary>The mode that a push or goto enters.</summary>
    public int Target { get; } = target;
}
