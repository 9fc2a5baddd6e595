// The numbers that the tables' extension for values stores. The compiler links this file.
#if LEXSMITH_COMPILER
namespace Lexsmith.Compiler.Grammars;
#else
namespace Lexsmith.Values;
#endif

/// <summary>The statement that defines a step of <c>decode</c>.</summary>
internal enum StepShape
{
    Escapes,
    Margin,
    Numerals,
}

/// <summary>Which lines give a margin its width, and which are dropped.</summary>
internal enum MarginShape
{
    Common,
    Closing,
    Trimmed,
}

/// <summary>What an escape stands for.</summary>
internal enum EscapeMeaning
{
    /// <summary>A fixed text.</summary>
    Text,

    /// <summary>Itself.</summary>
    Kept,

    /// <summary>Nothing: the value is refused, with a message.</summary>
    Error,

    /// <summary>The code point that its digits spell, which may not be a surrogate.</summary>
    CodePoint,

    /// <summary>A byte; those in a row must be valid UTF-8.</summary>
    Utf8,

    /// <summary>A code point, or a surrogate that pairs with the escape beside it.</summary>
    Utf16,

    /// <summary>A code point or any surrogate.</summary>
    AnyUnit,
}

/// <summary>What a form of number stands for.</summary>
internal enum NumeralMeaning
{
    /// <summary>Exactly what its digits spell.</summary>
    Exact,

    /// <summary>That, rounded to the nearest <see cref="float"/>.</summary>
    Single,

    /// <summary>A fixed number, such as infinity.</summary>
    Fixed,

    /// <summary>Nothing: the value is refused, with a message.</summary>
    Error,
}
