using Lexsmith.Tests.Languages.Oracles;
using Xunit.Abstractions;
using Kind = Lexsmith.Tests.PythonLexer.TokenKind;

namespace Lexsmith.Tests.Languages;

/// <summary>The python spec against whichever CPython from 3.11 on is <c>python3</c>.</summary>
public class PythonTests(ITestOutputHelper output)
{
    private static readonly Command Oracle = new("python3", TokenOracle.Folder + "python_tokens.py");

    [PythonFact]
    public void The_standard_library_is_cut_and_read_as_CPython_does()
    {
        var sources = Sample.Of(SourceFiles.PythonLibrary, 150).Select(File.ReadAllText).ToList();
        var (files, tokens) = TokenOracle.Compare(Oracle, sources, Describe);

        Assert.InRange(files, sources.Count * 0.98, sources.Count);
        output.WriteLine($"agreement: python 3.{PythonFactAttribute.Minor} {files} of {sources.Count} files {tokens} tokens");
    }

    [PythonFact]
    public void Random_literals_have_the_values_that_CPython_gives()
    {
        var sources = Literals.Make(3000, random => (random.Next(3) == 0 ? random.Number("_", "0x|0X|0o|0O|0b|0B", "||j") : Quoted(random)) + "\n");

        // The tokenize of 3.11 cuts 0755 in two, which its compiler refuses.
        sources.RemoveAll(source => PythonFactAttribute.Minor == 11 && source is ['0', '_' or (>= '0' and <= '9'), ..]);

        // From 3.12 on, tokenize refuses a number that runs into a name, where the spec cuts two tokens.
        var (taken, _) = TokenOracle.Compare(Oracle, sources, Describe, (_, tokens) => tokens.Count == 2);

        Assert.InRange(taken, sources.Count / 2, sources.Count);
        output.WriteLine($"agreement: python 3.{PythonFactAttribute.Minor} {taken} of {sources.Count} random literals");
    }

    [PythonFact(12)]
    public void Random_nested_f_strings_end_where_CPython_ends_them()
    {
        var sources = Literals.Make(1500, random => $"x = {Formatted(random, 3)} + z # '}}\"\n");
        var (taken, _) = TokenOracle.Compare(Oracle, sources, Describe);

        Assert.InRange(taken, sources.Count * 0.9, sources.Count);
        output.WriteLine($"agreement: python 3.{PythonFactAttribute.Minor} {taken} of {sources.Count} random f-strings");
    }

    [Theory]
    [InlineData("if a:\n\n  # c\n  b(\nc)\nd", "IfKeyword(if) Name(a) Colon(:) NewLine(\n) Indent() Name(b) OpenParen(() Name(c) CloseParen()) NewLine(\n) Dedent() Name(d) NewLine()")]
    [InlineData("a \\\n  Rb'\\'' f\"{x!r}\" ''", "Name(a) String(Rb'\\'') String(f\"{x!r}\") String('') NewLine()")]
    [InlineData("a\n    b\n  c\n", "Name(a) NewLine(\n) Indent() Name(b) NewLine(\n) Dedent() Error() Name(c) NewLine(\n)")]
    [InlineData("a\n\\\n\\\r\n  b\n  \\\n      c \\\n\\\nd", "Name(a) NewLine(\n) Indent() Name(b) NewLine(\n) Name(c) Name(d) NewLine() Dedent()")]
    [InlineData("1_0.e3j 1if", "Number(1_0.e3j) Number(1) IfKeyword(if) NewLine()")]
    [InlineData("t'{f'{x:#>{w}}' # }'\n}' Tr\"\\{d[1:\"}\"]}\"", "String(t'{f'{x:#>{w}}' # }'\n}') String(Tr\"\\{d[1:\"}\"]}\") NewLine()")]
    [InlineData("f'a\nb", "Error(f'a\n) Name(b) NewLine()")]
    public void Lines_strings_and_numbers(string text, string expected) => Assert.Equal(expected, Printed.Kinds(PythonLexer.Tokenize(text)));

    [Theory]
    [InlineData(@"f'{{\t{x['\t']!r:>{w}}}}'", "{\t{x['\\t']!r:>{w}}}")]
    [InlineData(@"rt'''\t{x}'\''''", @"\t{x}'\'")]
    public void The_fields_of_an_f_string_stay_in_its_value(string text, string value) => Assert.Equal(value, PythonLexer.Tokenize(text)[0].Value);

    // The spec does not check that raw bytes are ASCII, and in a raw f-string the braces after \N hold a field.
    private static string Quoted(Literals random)
    {
        var (prefix, quote) = (random.One("|||u|U|b|B|r|R|bR|f|F|fr|Rf"), random.One("'|\"|'''|\"\"\""));
        var pieces = Literals.Escapes + @"|\N{DEGREE SIGN}|{{|}}|\{{|" + (quote.Length == 3 ? Literals.LineEnds + "|'a|\"a" : "\\\n|\\\r\n");
        return prefix + quote + random.Some(prefix switch { "bR" => @"\\|\'|\n|a", "fr" or "Rf" => pieces.Replace("{DEGREE SIGN}", ""), _ => pieces }, 4) + quote;
    }

    private static string Formatted(Literals random, int depth)
    {
        var quote = random.One("'|\"|'''|\"\"\"");
        var text = @"a| |#|:|!|(|]|{{|}}|\\|\n|\'|\""|" + (quote[0] == '"' ? "'" : "\"") + (quote.Length == 3 ? $"|\n|{quote[0]}a" : "");
        var parts = Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(2) == 0 ? random.Some(text, 3) : Field(random, depth));
        return random.One("f|F|rf|fR" + (PythonFactAttribute.Minor >= 14 ? "|t|Tr" : "")) + quote + string.Concat(parts) + quote;
    }

    private static string Field(Literals random, int depth, string conversions = "||=|!r")
    {
        var code = depth > 0 && random.Next(2) == 0 ? Formatted(random, depth - 1) : random.One(@"x|'}'|""#""|'''{'''|r'\''|b"":""|x!=1|1 if""a""else 2");
        code = random.One("$|$| $ |d[$:]|(lambda: $)| {1: $}|$ # }'\"\n|\n$\n|(y:=$)").Replace("$", code);

        // CPython 3.12.1 cannot parse an = in a field inside a format.
        var format = random.Next(3) > 0 ? "" : ":" + random.Some("#x|>10|=|(|:", 2) + (depth > 0 && random.Next(2) == 0 ? Field(random, 0, "|!r") : "");
        return $"{{{code}{random.One(conversions)}{format}}}";
    }

    private static List<string> Describe(string source)
    {
        var tokens = new List<string>();
        foreach (var token in PythonLexer.Tokenize(source, ScanOptions.KeepTrivia).Where(token => !token.IsTrivia || token.Kind == Kind.Comment))
        {
            var value = TokenOracle.ValueOf(token);
            tokens.Add(token.Kind switch
            {
                Kind.String => TokenOracle.Describe("string", token.Text, TokenOracle.TextOf(value)),
                Kind.Number => TokenOracle.Describe("number", token.Text, TokenOracle.WholeOf(value) is not TokenOracle.Refused and var whole ? whole : TokenOracle.RealOf(value)),
                Kind.Comment or Kind.NewLine or Kind.Indent or Kind.Dedent or Kind.Error => TokenOracle.Describe(token.Kind.ToString().ToLowerInvariant(), token.Text, ""),
                _ => TokenOracle.Describe(token.IsSymbol ? "symbol" : "name", token.Text, ""),
            });
        }

        return tokens;
    }
}
