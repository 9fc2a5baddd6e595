using System.IO.Compression;
using System.Text.RegularExpressions;
using Lexsmith.Tests.Languages.Oracles;
using Xunit.Abstractions;
using Kind = Lexsmith.Tests.JavaLexer.TokenKind;

namespace Lexsmith.Tests.Languages;

/// <summary>The java spec against javac's scanner and parser: the text, the sort and the value of every token.</summary>
public partial class JavaTests(ITestOutputHelper output)
{
    private const string LibrarySources = "/usr/lib/jvm/openjdk-17/lib/src.zip";
    private const string InLiterals = Literals.Escapes + @"|\477|\uu0041|\\u0041|\u005c\u005c|\u005cn|\u005c'|\u005c""|\u005c\u0022|\u005c\|\u000a|\u0020";

    private static readonly string[] Packages = ["file", "parser", "tree", "util"];
    private static readonly Command Oracle = new(
        "java", [.. Packages.Select(package => $"--add-exports=jdk.compiler/com.sun.tools.javac.{package}=ALL-UNNAMED"), "-XX:TieredStopAtLevel=1", TokenOracle.Folder + "JavaTokens.java"]);

    [NeedsFact(LibrarySources)]
    public void The_class_library_is_cut_and_read_as_javac_does()
    {
        using var archive = ZipFile.OpenRead(LibrarySources);
        var sources = Sample.Of(archive.Entries.Where(entry => entry.Name.EndsWith(".java", StringComparison.Ordinal)), 100).ConvertAll(entry => new StreamReader(entry.Open()).ReadToEnd());
        var (files, tokens) = TokenOracle.Compare(Oracle, sources, Describe);

        Assert.Equal(sources.Count, files);
        output.WriteLine($"agreement: java {files} files {tokens} tokens");
    }

    [NeedsFact("javac")]
    public void Random_literals_names_and_comments_are_read_as_javac_does()
    {
        var sources = Literals.Make(4000, random => random.Next(7) switch
        {
            0 or 1 => random.Number("_", "0x|0X|0|0b|0B", "l|L|f|F|d|D"),
            2 => $"\"{random.Some(InLiterals + @"|\u0027", 4)}{random.One("\"|\"|\"|\\u0022")}",
            3 => $"'{random.Some(InLiterals + @"|\u0022", 1 + random.Next(2), random.Next(2))}{random.One("'|'|'|\\u0027")}",
            4 => $"\"\"\"{random.One("\n|\n|\r\n| \t\n  |a\n")}{random.Some($"{Literals.LineEnds}|{Literals.LineEnds}|\r|a|b |\t|\u2003|\u00a0|\"a|\"\"a|\\s|\\n|\\\"\"\"a|\\u0020|\\u000a|\\u005cn", 7)}\"\"\"",
            5 => random.Some(@"a|$|_|é|€|‿|Ⅷ|𐐀|\u0061|\uu00e9|\ud801\udc00", 1, 1) + random.Some("a|1|٣|\u0301|\u00ad|\u200d|\u0001|\u007f|\u0085|\\u0031|\\u0000|\\u00ad|\\u0020b|\\u00d7", 4) + ";",
            _ => $"a //{random.Some(@"b| |\|\\|\u0041|\u000a|\uu000D|\u005c |\u0000", 4)} c\nd",
        });
        sources.RemoveAll(MisreadByJavac17().IsMatch);

        // The spec reads a decimal number of any size, and a float that is too small as 0.
        var (taken, _) = TokenOracle.Compare(Oracle, sources, Describe, (source, tokens) => tokens.Count == 1 && !OutOfRange().IsMatch(source));

        Assert.InRange(taken, sources.Count / 3, sources.Count);
        output.WriteLine($"agreement: java {taken} of {sources.Count} random sources");
    }

    [Theory]
    [InlineData("0 0372 0xDada_Cafe 0b1_0 2_147L 0x1L", "Int(0) Int(0372) Int(0xDada_Cafe) Int(0b1_0) Long(2_147L) Long(0x1L)")]
    [InlineData("1e1f 2.f .3f 0x1.8p1F 1e1 2. 3d 0x.8p-1", "Float(1e1f) Float(2.f) Float(.3f) Float(0x1.8p1F) Double(1e1) Double(2.) Double(3d) Double(0x.8p-1)")]
    [InlineData("αρετη $a \\u0061b i3 record", "Identifier(αρετη) Identifier($a) Identifier(\\u0061b) Identifier(i3) Identifier(record)")]
    [InlineData("a--b>>>=c::d->e", "Identifier(a) MinusMinus(--) Identifier(b) GreaterGreaterGreaterEqual(>>>=) Identifier(c) ColonColon(::) Identifier(d) MinusGreater(->) Identifier(e)")]
    [InlineData("/**/ '\\'' \"\" \"\"\"\n \"a\"\\\"\"\"\n\"\"\" /* // /** */", "Char('\\'') String(\"\") TextBlock(\"\"\"\n \"a\"\\\"\"\"\n\"\"\")")]
    public void Java_follows_its_specification(string text, string expected) => Assert.Equal(expected, Printed.Kinds(JavaLexer.Tokenize(text)));

    [Fact]
    public void The_line_ends_of_a_text_block_are_read_before_its_margin_brings_them_together() => Assert.Equal("a\n\n", JavaLexer.Tokenize("\"\"\"\n a\r \n \"\"\"")[0].Value);

    [GeneratedRegex("^[1-9][0-9_]{9,}[lL]?$|^[0-9].*[eEpP]-[0-9]{2}")]
    private static partial Regex OutOfRange();

    // Its scanner cuts 09 in two, and takes half of a surrogate pair for a character literal that has both.
    [GeneratedRegex(@"^0[0-9_]*[89][0-9_]*[lL]?$|^'(\uD83D|\\uD83D)(\uDE00|\\uDE00)")]
    private static partial Regex MisreadByJavac17();

    private static List<string> Describe(string source) => [.. JavaLexer.Tokenize(source).Select(token => token.Kind switch
    {
        Kind.Identifier => TokenOracle.Describe("name", token.Text, TokenOracle.TextOf(TokenOracle.ValueOf(token))),
        Kind.String or Kind.TextBlock or Kind.Char => TokenOracle.Describe(token.Kind == Kind.Char ? "char" : "string", token.Text, TokenOracle.TextOf(TokenOracle.ValueOf(token))),
        Kind.Int or Kind.Long => TokenOracle.Describe(token.Kind.ToString().ToLowerInvariant(), token.Text, TokenOracle.WholeOf(TokenOracle.ValueOf(token))),
        Kind.Float or Kind.Double => TokenOracle.Describe(token.Kind.ToString().ToLowerInvariant(), token.Text, TokenOracle.RealOf(TokenOracle.ValueOf(token))),
        _ => TokenOracle.Describe(token.IsKeyword ? "keyword" : token.IsSymbol ? "symbol" : "error", token.Text, ""),
    })];
}
