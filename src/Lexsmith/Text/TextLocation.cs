using System.Globalization;

namespace Lexsmith;

/// <summary>A place in the input. It prints as <c>name:line:column</c>, which editors and terminals can jump to.</summary>
/// <param name="SourceName">The name of the input, if it was given one.</param>
/// <param name="Position">The number of units before the place: bytes in a list over UTF-8, and otherwise UTF-16 units.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1, in UTF-16 units.</param>
public readonly record struct TextLocation(string? SourceName, long Position, long Line, long Column)
{
    /// <summary>Gives <c>name:line:column</c>, or <c>line:column</c> for input without a name.</summary>
    public override string ToString()
    {
        string prefix = string.IsNullOrEmpty(SourceName) ? "" : SourceName + ":";
        return prefix + Line.ToString(CultureInfo.InvariantCulture) + ":" + Column.ToString(CultureInfo.InvariantCulture);
    }

    internal LexerException CreateError(string message) => new(message, SourceName, Position, Line, Column);

    internal LexerException Unexpected(string expected, string found) => CreateError($"expected {expected} but found {found}");
}
