namespace Lexsmith.Tables;

/// <summary>What the run time knows of a rule beyond the automaton. Its setters are for loading; no scan changes it.</summary>
internal sealed class Rule
{
    private readonly RuleTraits _traits;

    private Rule(ref TableReader reader, Dfa dfa, int index)
    {
        (Index, Kind) = (index, reader.Number());
        _traits = (RuleTraits)reader.Number();
        Changes = Has(RuleTraits.Action) ? [new ModeChange((ModeAction)reader.Number(), reader.Number())] : [];
        Callback = Has(RuleTraits.Callback) ? reader.Number() : -1;
        ErrorMessage = Has(RuleTraits.Error) ? reader.Text() : null;
        Value = Has(RuleTraits.Value) ? (ValueOptions)reader.Number() : ValueOptions.None;
        (TrimStart, TrimEnd) = Has(RuleTraits.Trimmed) ? (reader.Text(), reader.Text()) : ("", "");
        Extent = Has(RuleTraits.Extent) ? Extent.Read(ref reader, dfa) : null;
    }

    /// <summary>Its place among the rules, by which the extensions refer to it.</summary>
    public readonly int Index;

    public readonly int Kind;

    public bool IsTrivia => Has(RuleTraits.Trivia);

    /// <summary>Whether it is a <c>newline</c> statement.</summary>
    public bool IsNewLine => Has(RuleTraits.NewLine);

    /// <summary>Whether it is a <c>number</c> statement.</summary>
    public bool IsNumber => Has(RuleTraits.Number);

    /// <summary>Whether a match joins the front of the next token.</summary>
    public bool IsMore;

    /// <summary>Its mode changes, in order.</summary>
    public ModeChange[] Changes;

    /// <summary>Whether it has a callback or changes mode.</summary>
    public bool HasEffects => Has(RuleTraits.Action | RuleTraits.Callback);

    /// <summary>Null if the automaton checks them all.</summary>
    public Conditions? Conditions;

    /// <summary>For the opener of a block, the rule of its body.</summary>
    public Rule? BlockBody;

    /// <summary>The number of its <c>call</c> method, or -1.</summary>
    public readonly int Callback;

    public readonly string? ErrorMessage;

    public readonly ValueOptions Value;

    /// <summary>What its value leaves out at the start, if that is there.</summary>
    public readonly string TrimStart;

    public readonly string TrimEnd;

    public Extent? Extent;

    /// <summary>The outcome of a match. <see cref="OutcomeTable"/> sets this and the other codes.</summary>
    public ushort Code;

    /// <summary>The outcome of a match in a mode with <c>indent</c>.</summary>
    public ushort CodeWithIndent;

    /// <summary>The outcome of an opener without its close.</summary>
    public ushort UnterminatedCode;

    public static Rule[] ReadAll(ref TableReader reader, Dfa dfa)
    {
        var rules = new Rule[reader.Number()];
        for (var index = 0; index < rules.Length; index++)
        {
            rules[index] = new Rule(ref reader, dfa, index);
        }

        return rules;
    }

    public ushort CodeIn(Mode mode) => mode.HasIndent ? CodeWithIndent : Code;

    private bool Has(RuleTraits trait) => (_traits & trait) != 0;
}
