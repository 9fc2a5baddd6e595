namespace Lexsmith.Compiler.Writers;

/// <summary>The defining declaration that a user's partial callback needs. C# wants both parts to agree on all of this.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Head">Its modifiers and return type.</param>
/// <param name="Parameters">What stands between its parentheses.</param>
internal sealed record CallbackMethod(string Name, string Head, string Parameters)
{
    /// <summary>The declaration that the manual shows.</summary>
    public static CallbackMethod Usual(string name, KindType kinds) => new(name, "private static partial void", $"ref {Names.Runtime}.TokenMatch<{kinds.Name}, Mode> match");
}
