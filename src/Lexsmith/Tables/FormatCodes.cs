// The numbers that tables store. The compiler links this file, in a namespace of its own since the tool sees both assemblies.
#if LEXSMITH_COMPILER
namespace Lexsmith.Compiler.Grammars;
#else
namespace Lexsmith.Tables;
#endif

/// <summary>Where in its line a token starts. A rule applies at its anchor and at every later member.</summary>
internal enum LinePlace : byte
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
    NormalFormC = 16,
    NormalFormKC = 32,
}

[Flags]
internal enum RuleTraits
{
    None = 0,
    Trivia = 1,
    More = 2,
    NewLine = 4,
    Number = 8,
}

/// <summary>The features that a lexer uses.</summary>
[Flags]
internal enum LexerTraits
{
    LineStart = 1,
    InputStart = 2,
    PreviousKind = 4,
    Callbacks = 8,
    Blocks = 16,
    Indent = 32,
    Until = 64,
    AtEnd = 128,
    KeepsByteOrderMark = 256,

    /// <summary>Blocks without a close.</summary>
    IndentedBlocks = 512,

    /// <summary>With one of these, even a token without an effect changes the scanner's state.</summary>
    ChangedByPlainTokens = LineStart | PreviousKind | Callbacks | Blocks,
}

internal enum ExtentShape
{
    None,
    Quote,
    Comment,
    NestedComment,
    Fence,
    Until,
    Block,
    Recall,
}

/// <summary>The sections of the tables after the first, in order. One whose feature a lexer does not use is empty.</summary>
internal enum SectionTag
{
    Classes,
    Kinds,
    Outcomes,
    Rules,
    Modes,
    Values,
    Parts,
    Channels,
}

/// <summary>Where things lie among the words of an automaton; <c>docs/table-format.md</c> has the whole layout.</summary>
internal static class DfaLayout
{
    /// <summary>Any change to the tables takes a new number.</summary>
    public const int Format = 4;

    /// <summary>As the first word: the rest is runs, each a length and a word.</summary>
    public const int Packed = 1;

    public const int StateCount = 1, ClassCount = 2, LoopCount = 3, FirstQuick = 4, FirstTwin = 5, FirstEnding = 6;
    public const int AsciiColumns = 7, AsciiCount = 128, Columns = AsciiColumns + AsciiCount;

    // A column has a word for each state.
    public const int CodeColumn = 0, AcceptColumn = 1, LoopColumn = 2, AcceptRowColumn = 3, BodyRuleColumn = 4, OriginalColumn = 5;
    public const int PastAsciiColumn = 6, FirstClassColumn = 7;

    /// <summary>In the accept column: the state's accept row has a value for each class.</summary>
    public const int DependsOnNext = 0xFFFF;

    /// <summary>In the loop column. A walk ends in a state that leads nowhere, with the same result, whatever follows.</summary>
    public const int NoLoop = 0, LeadsNowhere = 1, FirstLoop = 2;

    public const int LoopLength = 9;

    /// <summary>The message of an error that no rule of the spec describes.</summary>
    public const string UnexpectedCharacter = "unexpected character";
}
