using Lexsmith.Compiler;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;

namespace Lexsmith.Inspecting;

/// <summary>The C# that the generator would write for a spec, made without a project.</summary>
internal static class StandaloneCode
{
    /// <summary>The class for a file: <c>my-calc.tokens</c> gives <c>MyCalcLexer</c>. Null if there is none.</summary>
    public static string? ClassNameOf(string path)
    {
        var stem = Path.GetFileNameWithoutExtension(path);
        var name = stem.Any(char.IsUpper) && Identifier.IsValid(stem) ? char.ToUpperInvariant(stem[0]) + stem[1..] : KindNames.FromWords(stem);
        var full = name.EndsWith("Lexer", StringComparison.Ordinal) ? name : name + "Lexer";
        return name.Length > 0 && Identifier.IsValid(full) ? full : null;
    }

    /// <summary>Writes the class, or says why it cannot have these names.</summary>
    /// <param name="lexer">A lexer without errors.</param>
    /// <param name="name">The class's name.</param>
    /// <param name="space">Its namespace; empty for the global one.</param>
    /// <param name="howToRename">A sentence that tells the user how to give another name.</param>
    public static (string? Code, string? Mistake) Write(CompiledLexer lexer, string name, string space, string howToRename)
    {
        var mistake = !Identifier.IsValid(name) || Names.Members.Contains(name) ? $"'{name}' cannot name a lexer's class. {howToRename}"
            : space.Length > 0 && !Identifier.IsQualified(space) ? $"'{space}' cannot name a namespace"
            : lexer.Grammar.Callbacks.FirstOrDefault(callback => callback == name || Names.Members.Contains(callback)) is { } taken ? $"a callback cannot be named '{taken}'"
            : null;
        return mistake is null ? (LexerWriter.Write(LexerModel.Standalone(lexer, LexerClass.ForFile(space, name, lexer.IsInternal))), null) : (null, mistake);
    }
}
