namespace Lexsmith.Compiler.Diagnostics;

/// <summary>The mistakes in how values are declared.</summary>
internal static class ValueProblems
{
    public static readonly Problem NoReplacement = new("LEX050", "An escape does not say what it stands for", IsError: true);
    public static readonly Problem EscapeNeverApplies = new("LEX051", "An escape never applies", IsError: false);
    public static readonly Problem MissingConverter = new("LEX052", "The method of 'convert' is missing or has the wrong shape", IsError: true);
}
