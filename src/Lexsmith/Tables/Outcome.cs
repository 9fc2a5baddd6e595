namespace Lexsmith.Tables;

/// <summary>Everything about a token but its place. A token carries only the code of its outcome.</summary>
/// <param name="Code">Its index in the <see cref="OutcomeTable"/>.</param>
/// <param name="Kind">The number of its kind.</param>
/// <param name="Rule">The rule that gives the token its value, if one does.</param>
/// <param name="IsTrivia">Whether it is left out unless trivia is asked for.</param>
/// <param name="ErrorMessage">What is wrong, for an <c>Error</c>.</param>
/// <param name="BlankLineCode">If it ends a line for <c>indent</c>, the trivia that it becomes on a blank line; otherwise 0.</param>
internal sealed record Outcome(ushort Code, int Kind, Rule? Rule = null, bool IsTrivia = false, string? ErrorMessage = null, ushort BlankLineCode = 0)
{
    /// <summary>Whether a line's indentation is compared before such a token.</summary>
    public bool OpensLine { get; } = !IsTrivia && Rule is not ({ IsNewLine: true } or { Extent: Extent.Block });

    /// <summary>Its changes of mode, unless it has another effect too.</summary>
    public ModeChange[]? OnlyChanges { get; } = BlankLineCode == 0 && Rule is { Callback: < 0, IsMore: false } ? Rule.Changes : null;

    /// <summary>What is wrong with a token that begins with this unit.</summary>
    public string? MessageFor(int firstUnit) => firstUnit == 0 && ErrorMessage == DfaLayout.UnexpectedCharacter
        ? "unexpected character NUL. If the input is UTF-16 without a byte order mark, pass its encoding where it is read"
        : ErrorMessage;
}
