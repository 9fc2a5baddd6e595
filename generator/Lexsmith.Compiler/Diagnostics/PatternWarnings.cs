namespace Lexsmith.Compiler.Diagnostics;

/// <summary>What a set or pattern may have, but hardly means.</summary>
internal static class PatternWarnings
{
    public static readonly Problem FragmentInSet = new("LEX084", "A fragment's name inside a set", IsError: false);
    public static readonly Problem LikeBackReference = new("LEX085", "An escape that is a back-reference in .NET", IsError: false);
}
