namespace Lexsmith.Compiler.Writers;

/// <summary>The defining declaration that a user's partial callback needs. C# wants both parts to agree on all of this.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Head">Its modifiers and return type.</param>
/// <param name="Parameters">What stands between its parentheses.</param>
internal sealed record CallbackMethod(string Name, string Head = "private static partial void", string Parameters = $"ref {Names.Runtime}.TokenMatch<TokenKind, Mode> match");
