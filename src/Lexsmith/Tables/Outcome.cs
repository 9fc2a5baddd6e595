namespace Lexsmith.Tables;

/// <summary>Everything about a token but its place. A token carries only the code of its outcome.</summary>
internal sealed class Outcome(int kind, Rule? rule = null)
{
    public int Kind { get; } = kind;

    /// <summary>The rule that gives the token its value, if one does.</summary>
    public Rule? Rule { get; } = rule;

    public bool IsTrivia { get; init; }

    public string? ErrorMessage { get; init; }

    public bool ChangesMode { get; init; }

    /// <summary>Its index in the <see cref="OutcomeTable"/>, which sets it once.</summary>
    public ushort Code { get; set; }
}
