namespace Lexsmith.Compiler.Diagnostics;

/// <summary>An edit that does what a diagnostic's message advises, for an editor to offer.</summary>
/// <param name="Place">What it changes.</param>
/// <param name="Text">What to write, in the syntax of a file.</param>
/// <param name="Action">How the text relates to the place.</param>
internal readonly record struct Fix(Place Place, string Text, FixAction Action = FixAction.Replace)
{
    /// <summary>Removes a part; for an option's name, also its arguments and its comma or arrow.</summary>
    public static Fix Remove(Place place) => new(place, "", FixAction.Remove);

    /// <summary>Puts a separator in place of the blanks before a part.</summary>
    public static Fix Separate(Place place, string separator) => new(place, separator, FixAction.Separate);

    public static Fix AddOption(Place statement, string option) => new(statement, option, FixAction.AddOption);

    /// <summary>Removes a stretch of a pattern, and gives its statement the option that does the same job.</summary>
    public static Fix TurnIntoOption(Place place, string option) => new(place, option, FixAction.TurnIntoOption);

    public static Fix LineAbove(Place statement, string line) => new(statement, line, FixAction.LineAbove);

    /// <summary>Removes a part, and puts a statement that does its job above its own.</summary>
    public static Fix TurnIntoLine(Place place, string line) => new(place, line, FixAction.TurnIntoLine);

    public static Fix LineAtEnd(Place place, string line) => new(place, line, FixAction.LineAtEnd);
}

internal enum FixAction
{
    Replace,
    Remove,
    Separate,
    AddOption,
    TurnIntoOption,
    LineAbove,
    TurnIntoLine,
    LineAtEnd,
}
