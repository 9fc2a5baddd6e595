using System.Text;
using Xunit.Abstractions;
using Kind = Lexsmith.Tests.PythonLexer.TokenKind;

namespace Lexsmith.Tests.Languages;

public class PythonTests(ITestOutputHelper output)
{
    [Python311Fact]
    public void The_standard_library_is_cut_as_tokenize_cuts_it()
    {
        var paths = SourceFiles.PythonLibrary.ToList();
        var answers = new Command("python3", "tests/Lexsmith.Tests/Languages/tokenize_files.py") { Input = Encoding.UTF8.GetBytes(string.Join("\n", paths)) }.Succeed().Split('\n');
        var accepted = paths.Zip(answers).Where(file => file.Second.Length > 0).ToList();

        Assert.InRange(accepted.Count, paths.Count * 0.98, paths.Count);
        Assert.Empty(accepted.Where(file => Describe(file.First) != file.Second).Select(file => file.First));
        output.WriteLine($"agreement: python {accepted.Count} of {paths.Count} files {accepted.Sum(file => long.Parse(file.Second.Split(' ')[0], null))} tokens");
    }

    [Theory]
    [InlineData("if a:\n\n  # c\n  b(\nc)\nd", "IfKeyword(if) Name(a) Colon(:) NewLine(\n) Indent() Name(b) OpenParen(() Name(c) CloseParen()) NewLine(\n) Dedent() Name(d) NewLine()")]
    [InlineData("a \\\n  Rb'\\'' f\"{x!r}\" ''", "Name(a) String(Rb'\\'') String(f\"{x!r}\") String('') NewLine()")]
    [InlineData("a\n    b\n  c\n", "Name(a) NewLine(\n) Indent() Name(b) NewLine(\n) Dedent() Error() Name(c) NewLine(\n)")]
    [InlineData("1_0.e3j 1if", "Number(1_0.e3j) Number(1) IfKeyword(if) NewLine()")]
    public void Lines_strings_and_numbers(string text, string expected) => Assert.Equal(expected, Printed.Kinds(PythonLexer.Tokenize(text)));

    private static string Describe(string path)
    {
        var (text, count) = (new StringBuilder(), 0);
        foreach (var token in PythonLexer.Scan(File.ReadAllText(path), ScanOptions.KeepTrivia))
        {
            if (!token.IsTrivia || token.Kind == Kind.Comment)
            {
                var sort = token.Kind switch { Kind.Number => '0', Kind.String => 's', Kind.Comment => 'c', Kind.NewLine => 'l', Kind.Indent => '>', Kind.Dedent => '<', Kind.Error => '?', _ => 'n' };
                text.Append(token.IsSymbol ? 'o' : sort).Append(token.Text).Append('\0');
                count++;
            }
        }

        var (low, high) = (1L, 0L);
        foreach (var unit in Encoding.UTF8.GetBytes(text.ToString()))
        {
            low = (low + unit) % 65521;
            high = (high + low) % 65521;
        }

        return $"{count} {(high << 16) | low}";
    }

    // Later versions cut an f-string into parts.
    private sealed class Python311FactAttribute : FactAttribute
    {
        public Python311FactAttribute() => Skip = Command.Exists("python3") && new Command("python3", "--version").Run().Output.Contains(" 3.11.") ? null : "This machine's python3 is not 3.11.";
    }
}
