// The compiler links this file, as it does FormatCodes.cs. Built libraries carry these numbers, so none may change.
#if LEXSMITH_COMPILER
namespace Lexsmith.Compiler.Grammars;
#else
namespace Lexsmith.Parts;
#endif

/// <summary>What a step of the search for a token's parts does, before the search goes on with the step's successor.</summary>
internal enum PartOperation
{
    /// <summary>Ends a match.</summary>
    Accept,

    /// <summary>Takes one code point of the operand's set.</summary>
    Take,

    /// <summary>Takes as many code points of the operand's set as there are, and gives them back one by one if what follows fails.</summary>
    TakeRun,

    /// <summary>Goes on with the operand's step if the successor fails.</summary>
    Fork,

    /// <summary>Notes where the operand's group starts.</summary>
    Open,

    /// <summary>Gives the parts of the operand's group the text since its start.</summary>
    Close,

    /// <summary>Starts a turn of a repetition whose body may be empty.</summary>
    StartTurn,

    /// <summary>Ends such a turn. An empty one is the last, and is followed by the operand's step.</summary>
    EndTurn,
}
