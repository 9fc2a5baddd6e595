using System.Diagnostics;
using Lexsmith;

// Prints the milliseconds to the first token of a new process. The benchmark passes the lexer and the input's length.
var text = string.Concat(Enumerable.Repeat("[1, \"a\"] ", int.Parse(args[1], null) / 9));
var start = Stopwatch.GetTimestamp();
var hasToken = args[0] == "json" ? FirstOfJson(text) : FirstOfCSharp(text);
Console.WriteLine(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
return hasToken ? 0 : 1;

static bool FirstOfJson(string text) => JsonLexer.Scan(text).MoveNext();

static bool FirstOfCSharp(string text) => CSharpLexer.Scan(text).MoveNext();

[Lexer, ImportTokens("json")]
internal static partial class JsonLexer;

[Lexer, ImportTokens("csharp")]
internal static partial class CSharpLexer;
