using System.Text;
using System.Text.RegularExpressions;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>What a feature of the language costs in ordinary use: a spec with it beside one without, on the same text.</summary>
internal static partial class FeatureCosts
{
    private const int Length = 500_000;

    /// <summary>The keywords are English words, so the names in the text often begin as they do.</summary>
    [Costs("keywords")]
    public static IEnumerable<Cost> MeasureKeywords(Inputs inputs)
    {
        const string Sql = "import sql\n";
        var (text, plain) = (inputs.Read("sql/Chinook_Sqlite.sql"), Cost.Compile(Sql));
        var words = Word().Matches(inputs.Named("English prose").Text).Select(match => match.Value.ToUpperInvariant()).Distinct().Where(word => IsName(plain, word)).Take(1400).ToList();
        if (text.Length > 0 && words.Count > 0)
        {
            var spec = Sql + $"keywords {string.Join(" ", words.Select(word => $"Keyword{word} = {word}"))} -> ignorecase";
            yield return Cost.Beside("`sql` with 1,400 more keywords in any case", Scan(Cost.Compile(spec), text), "plain `sql`", Scan(plain, text));
        }
    }

    [Costs("features")]
    public static IEnumerable<Cost> MeasureFeatures(Inputs inputs)
    {
        const string Comment = "comment \"/*\" \"*/\"";
        const string Hole = "\ntoken Open = \"{{\" -> push Hole\nmode Hole\nword [a-z]\ntoken Close = \"}}\" -> pop";
        var (rules, code) = (RuleSet.Code.Spec, inputs.Code.Text[..Math.Min(Length, inputs.Code.Text.Length)]);
        var (lines, template) = (code.Split('\n'), code.Replace("\n", "{{name}}\n"));
        string EveryTwentyLines(string inserted) => string.Join($"\n{inserted}\n", lines.Chunk(20).Select(chunk => string.Join('\n', chunk)));
        (string Name, string Spec, string Text)[] cases =
        [
            ("Every block comment may nest", rules.Replace(Comment, Comment + " -> nested"), code),
            ("Every block comment is a fence", rules.Replace(Comment, "fence Raw = \"/*{}\" \"{}*/\" /=*/"), code),
            ("Every block comment is read by `until` in a mode", rules.Replace(Comment, "token Open = \"/*\" -> push Note") + "mode Note\nuntil Text = \"*/\"\ntoken Close = \"*/\" -> pop", code),
            ("A template: `until` between holes on every line", "until Text = \"{{\"" + Hole, template),
            ("The same with `after` and `linestart` in the lexer", "until Text = \"{{\"" + Hole + "\ntoken Call = \"(\" -> after Word\ntoken Hash = \"#\" -> linestart", template),
            ("The same with a lookahead on the `until`", "until Text = \"{{\" -> notbefore \"{{{\"" + Hole, template),
            ("The same with an `until` for each of two conditions", "until Text = \"{{\" -> after Close\nuntil First = \"{{\" -> notafter Close" + Hole, template),
            ("The same with two `until` rules that apply at once", "until Text = \"{{\"\nuntil Other = \"{\"" + Hole, template),
            ("`more` joins all text in parentheses", rules + "token Open = \"(\" -> more, push Group\nmode Group\ntoken Inside = /[^()]+/ -> more\ntoken Nested = \"(\" -> more, push Group\ntoken Group = \")\" -> pop", code),
            ("`after` tells a call's parenthesis", rules + "token Call = \"(\" -> after Identifier", code),
            ("A lookahead of any length after every name", rules + "token Function = /[a-zA-Z_][a-zA-Z0-9_]*/ -> before /[ ]*\\(/", code),
            ("A heredoc every twenty lines", rules.Replace("\\r\\n", "") + "newline\nblock Heredoc = /@(?<tag>[A-Z]+)/ \"{}\"", EveryTwentyLines("@END\nthree lines\nof some\nother text\nEND")),
            ("An indented block every twenty lines", rules.Replace("\\r\\n", "") + "newline\nblock Text = \"@@\"", EveryTwentyLines("@@\n  two lines\n  of text\n;")),
        ];
        var plain = Cost.Compile(rules);
        return cases.Where(_ => code.Length > 0).Select(each => Cost.Beside(each.Name, Scan(Cost.Compile(each.Spec), each.Text), "the plain C++ rules", Scan(plain, each.Text)));
    }

    private static bool IsName(LexerDefinition lexer, string word)
    {
        var scanner = new SpanCursor<char>(lexer, word, default);
        return scanner.MoveNext() && lexer.Tables.Kinds[scanner.Current.Kind].Name == "Identifier";
    }

    private static Func<long> Scan(LexerDefinition lexer, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return () => Scan(lexer, bytes);
    }

    // The loop that generated code makes of a foreach over Scan.
    private static long Scan(LexerDefinition lexer, byte[] text)
    {
        var sum = 0L;
        var scanner = new SpanCursor<byte>(lexer, text, default);
        while (scanner.MoveNext())
        {
            var token = scanner.Current;
            sum += Checksum.Of(token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    [GeneratedRegex("[a-zA-Z]{3,}")]
    private static partial Regex Word();
}
