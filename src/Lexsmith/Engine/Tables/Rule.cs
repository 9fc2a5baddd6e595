namespace Lexsmith.Engine.Tables;

/// <summary>What the run time knows of a rule beyond the automaton.</summary>
internal sealed class Rule
{
    private readonly Traits _traits;

    private Rule(ref TableReader reader, Dfa dfa)
    {
        Kind = reader.Number();
        _traits = (Traits)reader.Number();
        if (Has(Traits.Action))
        {
            Change = new ModeChange((ModeAction)reader.Number(), reader.Number());
        }

        Callback = Has(Traits.Callback) ? reader.Number() : -1;
        ErrorMessage = Has(Traits.Error) ? reader.Text() : null;
        Value = Has(Traits.Value) ? (ValueOptions)reader.Number() : ValueOptions.None;
        (TrimStart, TrimEnd) = Has(Traits.Trimmed) ? (reader.Text(), reader.Text()) : ("", "");
        Extent = Has(Traits.Extent) ? Extent.Read(ref reader, dfa) : null;
    }

    [Flags]
    private enum Traits
    {
        None = 0,
        Trivia = 1,
        NewLine = 2,
        Action = 4,
        Callback = 8,
        Error = 16,
        Value = 32,
        Extent = 64,
        Number = 128,
        Trimmed = 256,
    }

    public int Kind { get; }

    public bool IsTrivia => Has(Traits.Trivia);

    /// <summary>Whether it is a <c>newline</c> statement.</summary>
    public bool IsNewLine => Has(Traits.NewLine);

    /// <summary>Whether it is a <c>number</c> statement.</summary>
    public bool IsNumber => Has(Traits.Number);

    public ModeChange Change { get; }

    /// <summary>The number of its <c>call</c> method, or -1.</summary>
    public int Callback { get; }

    public string? ErrorMessage { get; }

    public ValueOptions Value { get; }

    /// <summary>What its value leaves out at the start, if that is there.</summary>
    public string TrimStart { get; }

    public string TrimEnd { get; }

    public Extent? Extent { get; }

    /// <summary>The outcome of a match. This and the other codes are set once, by <see cref="OutcomeTable"/>.</summary>
    public ushort Code { get; set; }

    /// <summary>The outcome of a match in a mode with <c>indent</c>.</summary>
    public ushort CodeWithIndent { get; set; }

    /// <summary>The outcome of an opener without its close.</summary>
    public ushort UnterminatedCode { get; set; }

    public static Rule[] ReadAll(ref TableReader reader, Dfa dfa) => reader.List((ref reader) => new Rule(ref reader, dfa));

    public ushort CodeIn(Mode mode) => mode.HasIndent ? CodeWithIndent : Code;

    private bool Has(Traits trait) => (_traits & trait) != 0;
}

[Flags]
internal enum ValueOptions
{
    None = 0,
    Raw = 1,
    Lowercase = 2,
    Intern = 4,
    Collapse = 8,
}
