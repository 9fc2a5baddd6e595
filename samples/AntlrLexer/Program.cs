// A lexer that ANTLR has generated, with its predicate, its action and its base class, on Lexsmith's tables.
using Antlr4.Runtime;

var text = args is [var path] ? File.ReadAllText(path) : "# Shopping\nfruit (ripe (not green))\n  #1 pears\nbread";
var lexer = new OutlineLexer(CharStreams.fromString(text));
foreach (var token in lexer.GetAllTokens())
{
    Console.WriteLine($"{lexer.Vocabulary.GetSymbolicName(token.Type)} {token.Text.Trim()}".TrimEnd());
}

// The second edit: a part of ANTLR's class, into which the build writes the tables.
/// <summary>The lexer of <c>OutlineLexer.g4</c>.</summary>
[Lexsmith.Lexer("OutlineLexer.g4")]
public partial class OutlineLexer;
