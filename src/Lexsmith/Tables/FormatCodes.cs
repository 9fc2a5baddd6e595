// The numbers that tables store. The compiler links this file, in a namespace of its own since the tool sees both assemblies.
// Built libraries carry these numbers, so none may change.
#if LEXSMITH_COMPILER
namespace Lexsmith.Compiler.Grammars;
#else
namespace Lexsmith.Tables;
#endif

/// <summary>Where in its line a token starts. A rule applies at its anchor and at every later member.</summary>
internal enum LinePlace
{
    Anywhere,
    AfterBlanks,
    Start,

    /// <summary>Only a lexer with an <c>inputstart</c> rule tells this from <see cref="Start"/>.</summary>
    InputStart,
}

internal enum ModeAction
{
    None,
    Push,
    Pop,
    GoTo,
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

/// <summary>Which optional parts follow a rule's kind.</summary>
[Flags]
internal enum RuleTraits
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

/// <summary>Which parts follow a rule's index in the <see cref="ExtensionTag.Matching"/> extension.</summary>
[Flags]
internal enum MatchingTraits
{
    None = 0,
    More = 1,
    LaterChanges = 2,
    Conditions = 4,
    Block = 8,
}

internal enum ExtentShape
{
    Quote,
    LineComment,
    BlockComment,
    NestedComment,
    Fence,
    Until,
}

/// <summary>The parts of format 2 that a lexer has only if it uses their features.</summary>
internal enum ExtensionTag
{
    Matching,
    Values,
    Parts,
    Channels,

    /// <summary>The number of tags; not stored.</summary>
    Count,
}
