using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr.Classes;

/// <summary>What is read from a lexer class that ANTLR has generated.</summary>
/// <param name="Name">The class's name.</param>
/// <param name="SerializedAtn">The source text of the numbers that hold its <see cref="Atn"/>.</param>
/// <param name="RuleNames">By the index of a rule.</param>
/// <param name="Constants">The numbers of its tokens, channels and modes.</param>
internal sealed record GeneratedClass(string Name, string SerializedAtn, EquatableList<string> RuleNames, EquatableList<(string Name, int Value)> Constants);
