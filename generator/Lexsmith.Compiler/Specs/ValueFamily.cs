using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Specs;

/// <summary>The statements and options that declare how escapes and numbers are read.</summary>
internal static class ValueFamily
{
    public static Verb[] AllVerbs { get; } = [];

    public static Option[] AllOptions { get; } = [];

    /// <summary>Adds what the family declares to a grammar whose kinds, modes and rules are complete.</summary>
    public static Grammar Finish(Grammar grammar, BindingScope scope) => grammar;
}
