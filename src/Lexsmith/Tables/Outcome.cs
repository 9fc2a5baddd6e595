namespace Lexsmith.Tables;

/// <summary>Everything about a token but its place. A token carries only the code of its outcome.</summary>
internal sealed class Outcome(int kind, Rule? rule = null, bool isTrivia = false, string? errorMessage = null, bool changesMode = false)
{
    public readonly int Kind = kind;

    /// <summary>The rule that gives the token its value, if one does.</summary>
    public readonly Rule? Rule = rule;

    public bool IsTrivia { get; init; } = isTrivia;

    public string? ErrorMessage { get; init; } = errorMessage;

    public readonly bool ChangesMode = changesMode;

    /// <summary>Its index in the <see cref="OutcomeTable"/>, which sets it once.</summary>
    public ushort Code;
}
