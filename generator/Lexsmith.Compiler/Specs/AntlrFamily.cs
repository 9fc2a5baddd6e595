using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Specs;

/// <summary>The statements and options that carry the meaning of an ANTLR grammar.</summary>
internal static class AntlrFamily
{
    public static Verb[] AllVerbs { get; } = [];

    public static Option[] AllOptions { get; } = [];

    /// <summary>Reads a file that is an ANTLR grammar; null for any other.</summary>
    public static (SpecDocument Document, SourceMap Map)? Read(string path, string text, CancellationToken cancellation) => null;

    /// <summary>Adds what the family declares to a grammar whose kinds, modes and rules are complete.</summary>
    public static Grammar Finish(Grammar grammar, BindingScope scope) => grammar;
}
