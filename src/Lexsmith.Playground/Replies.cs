using System.Text.Json.Serialization;

namespace Lexsmith.Playground;

/// <summary>What came of a spec.</summary>
/// <param name="Problems">Its diagnostics.</param>
/// <param name="Lexer">The lexer now in use, which after errors is an earlier one, or none.</param>
internal sealed record CompileReply(ProblemReply[] Problems, LexerReply? Lexer);

internal sealed record ProblemReply(string Id, bool IsError, string Message, long Line, long Start, long End, FixReply[] Fixes);

/// <summary>A quick fix. Its edits do not overlap, and all count in the text before it.</summary>
internal sealed record FixReply(string Title, EditReply[] Edits);

internal sealed record EditReply(int Start, int End, string Text);

internal sealed record LexerReply(int Kinds, int States, bool IsGrammar, string? Caveat, TypeReply[] Types);

internal sealed record TypeReply(string Kind, Hue Hue, bool IsTrivia, bool IsError);

/// <summary>A row of the list of tokens. Its texts are for display: short, and with escapes for what is invisible.</summary>
internal sealed record TokenReply(string Position, string Text, string? Value, string? Error);

internal sealed record ExplainReply(TokenReply Token, IReadOnlyList<string> Notes, PartReply[] Parts, ContestReply[] Contests);

internal sealed record PartReply(string Name, string Text);

internal sealed record ContestReply(string Mode, string Text, bool HasWinner, VerdictReply[] Verdicts);

/// <summary>One rule's offer. <paramref name="Place"/> is the rule's start and end in the spec, if it is written there.</summary>
internal sealed record VerdictReply(string Rule, string Text, bool Wins, string Reason, int[]? Place);

/// <summary>The generated class, or why there is none; the files that give it in a project, by name; and a program that uses it.</summary>
internal sealed record CodeReply(string ClassName, string? Code, string? Mistake, Dictionary<string, string> Files, string Program);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Dictionary<string, string>))]
[JsonSerializable(typeof(string))]
[JsonSerializable(typeof(CompileReply))]
[JsonSerializable(typeof(TokenReply[]))]
[JsonSerializable(typeof(ExplainReply))]
[JsonSerializable(typeof(CodeReply))]
internal sealed partial class ReplyJson : JsonSerializerContext;
