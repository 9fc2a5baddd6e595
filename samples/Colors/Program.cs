using System.Net;
using Lexsmith;
using static CSharpLexer;

// Writes C# as coloured HTML: dotnet run --project samples/Colors -- FILE
var text = args.Length > 0 ? File.ReadAllText(args[0]) : "public int Half(int value) => value / 2; // rounds down";
var colors = new ColorOf();
Console.Write("<pre>");
foreach (var token in Tokenize(text, ScanOptions.KeepTrivia))
{
    var html = WebUtility.HtmlEncode(token.Text);
    Console.Write(token.Accept(colors) is { } color ? $"<span style=\"color:{color}\">{html}</span>" : html);
}

Console.WriteLine("</pre>");

[Lexer, ImportTokens("csharp")]
internal static partial class CSharpLexer;

/// <summary>Nearly two hundred kinds in a few methods: each kind falls back to its most specific category that has one.</summary>
internal sealed class ColorOf : Visitor<string?>
{
    public override string? DefaultVisit(Token token) => null;

    public override string? VisitAccessibilityCategory(Token token) => "purple";

    public override string? VisitContextualCategory(Token token) => "teal";

    public override string? VisitKeywordCategory(Token token) => "blue";

    public override string? VisitLiteralCategory(Token token) => "brown";

    public override string? VisitTriviaCategory(Token token) => "green";

    public override string? VisitWhitespace(Token token) => null;

    public override string? VisitError(Token token) => "red";
}
