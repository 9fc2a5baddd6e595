namespace Lexsmith.Tables;

/// <summary>A set of rules that apply together.</summary>
internal sealed class Mode
{
    public const int Main = 0;
    public const int PlaceCount = (int)LinePlace.InputStart + 1;

    // The entry states of its offers, by the group of the last token's kind and then by place.
    private int[] _starts = [];

    private Mode(ref TableReader reader, Rule[] rules)
    {
        Name = reader.Text();
        HasIndent = reader.Flag();
        UnclosedMessage = reader.OptionalText();
        var (anywhere, afterBlanks, lineStart) = (reader.Number(), reader.Number(), reader.Number());
        ListedRules = new Rule[reader.Number()];
        var untilRules = new List<Rule>();
        for (var index = 0; index < ListedRules.Length; index++)
        {
            ListedRules[index] = rules[reader.Number()];
            if (ListedRules[index].Extent is Extent.Until until)
            {
                untilRules.Add(ListedRules[index]);
                UsesLineStart |= until.Anchor is LinePlace.AfterBlanks or LinePlace.Start;
            }
        }

        UntilRules = untilRules.ToArray();
        SetStarts([anywhere, afterBlanks, lineStart, lineStart]);
    }

    public readonly string Name;

    public readonly bool HasIndent;

    public readonly string? UnclosedMessage;

    /// <summary>The outcome of input that ends inside this mode; set once, by <see cref="OutcomeTable"/>.</summary>
    public ushort UnclosedCode;

    /// <summary>The rules that change mode or end a line or, if the mode has an <c>until</c>, all its rules; the winner of a tie comes first.</summary>
    public readonly Rule[] ListedRules;

    public readonly Rule[] UntilRules;

    /// <summary>The rules that can give a token at the end of input; set once, by <see cref="MatchingExtension"/>.</summary>
    public Rule[] AtEndRules = [];

    /// <summary>Whether its offers depend on the place in a line.</summary>
    public bool UsesLineStart { get; private set; }

    /// <summary>Whether its offers differ at the start of input.</summary>
    public bool UsesInputStart => StartAt(LinePlace.InputStart, 0) != StartAt(LinePlace.Start, 0);

    public static Mode[] ReadAll(ref TableReader reader, Rule[] rules)
    {
        var modes = new Mode[reader.Number()];
        for (var index = 0; index < modes.Length; index++)
        {
            modes[index] = new Mode(ref reader, rules);
        }

        return modes;
    }

    public int StartAt(LinePlace place, int kindGroup = 0) => _starts[(kindGroup * PlaceCount) + (int)place];

    public void SetStarts(int[] starts)
    {
        _starts = starts;
        for (var first = 0; first < starts.Length; first += PlaceCount)
        {
            UsesLineStart |= starts[first] != starts[first + (int)LinePlace.AfterBlanks] || starts[first] != starts[first + (int)LinePlace.Start];
        }
    }
}

/// <summary>What happens to the mode after a token.</summary>
internal readonly struct ModeChange(ModeAction action, int target)
{
    public readonly ModeAction Action = action;

    /// <summary>The mode that a push or goto enters.</summary>
    public readonly int Target = target;
}
