namespace Lexsmith.Tables;

/// <summary>What the run time knows of a rule beyond the automaton.</summary>
internal sealed class Rule
{
    public readonly int Index;
    public readonly int Kind;

    /// <summary>The outcomes of a match, of a match in a mode with <c>indent</c>, and of an opener without its close.</summary>
    public readonly ushort Code, CodeWithIndent, UnterminatedCode;

    /// <summary>Its mode changes, in order.</summary>
    public readonly ModeChange[] Changes;

    /// <summary>The number of its <c>call</c> method, or -1.</summary>
    public readonly int Callback;

    /// <summary>For the opener of a block, the index of its body's rule; otherwise -1.</summary>
    public readonly int BlockBody;

    /// <summary>Empty unless it has <c>remember</c>. Then, for each name that the lexer remembers: one more than the index of its part, or 0.</summary>
    public readonly string Remembers;

    /// <summary>If its value leaves out what <c>more</c> has joined to its front, the characters with which that can start.</summary>
    public readonly Followers? FrontStarters;

    public readonly ValueOptions Value;

    /// <summary>What its value leaves out at either end, if that is there.</summary>
    public readonly string TrimStart, TrimEnd;

    /// <summary>Null if the automaton checks them all.</summary>
    public readonly Conditions? Conditions;

    public readonly Extent? Extent;

    private readonly RuleTraits _traits;

    public Rule(TableReader reader, int index)
    {
        (Index, Code, CodeWithIndent, UnterminatedCode) = (index, (ushort)reader.Number(), (ushort)reader.Number(), (ushort)reader.Number());
        (Kind, _traits, Changes) = (reader.Number(), (RuleTraits)reader.Number(), new ModeChange[reader.Number()]);
        for (var change = 0; change < Changes.Length; change++)
        {
            Changes[change] = new ModeChange((ModeAction)reader.Number(), reader.Number());
        }

        (Callback, BlockBody, Value, TrimStart, TrimEnd) = (reader.Optional(), reader.Optional(), (ValueOptions)reader.Number(), reader.Text(), reader.Text());
        (Remembers, FrontStarters) = (reader.Text(), reader.Flag() ? new Followers(ref reader) : null);
        Conditions = reader.Flag() ? new Conditions(ref reader) : null;
        Extent = Extent.Read(ref reader);
    }

    public bool IsTrivia => (_traits & RuleTraits.Trivia) != 0;

    /// <summary>Whether a match joins the front of the next token.</summary>
    public bool IsMore => (_traits & RuleTraits.More) != 0;

    /// <summary>Whether it is a <c>newline</c> statement.</summary>
    public bool IsNewLine => (_traits & RuleTraits.NewLine) != 0;

    /// <summary>Whether it is a <c>number</c> statement.</summary>
    public bool IsNumber => (_traits & RuleTraits.Number) != 0;

    /// <summary>Whether a match may end up as trivia, or as the front of trivia.</summary>
    public bool MayBeTrivia => (_traits & (RuleTraits.Trivia | RuleTraits.More | RuleTraits.NewLine)) != 0 || Callback >= 0;

    public ushort CodeIn(Mode mode) => mode.HasIndent ? CodeWithIndent : Code;
}
