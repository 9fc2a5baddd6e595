namespace Lexsmith.Compiler.Diagnostics;

/// <summary>
/// A stretch of a spec, named by position in the model and not in the file. The host turns it into a line and column,
/// or an attribute argument, so an edit that only moves a statement leaves the model equal.
/// </summary>
/// <param name="Document">The spec's path, or the name that stands for a class's attributes.</param>
/// <param name="Statement">The statement's index in the document, or -1 for the document as a whole.</param>
/// <param name="Part">The index of a name, argument or option within the statement, or -1 for the whole statement.</param>
/// <param name="Offset">Where the stretch starts within the part's text.</param>
/// <param name="Length">Its length, or -1 for the whole part.</param>
internal readonly record struct Place(string Document, int Statement, int Part = -1, int Offset = 0, int Length = -1)
{
    public Place Slice(int offset, int length) => this with { Offset = Offset + offset, Length = length };
}
