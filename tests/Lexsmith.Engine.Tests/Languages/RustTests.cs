using System.Text.RegularExpressions;
using Lexsmith.Engine.Tests.Values;
using Lexsmith.Tokens;
using Xunit.Abstractions;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>The rust spec against the lexer and the literals of the installed compiler, as a procedural macro sees them.</summary>
public partial class RustTests(ITestOutputHelper output)
{
    private static readonly Language Rust = new("rust", Describe) { Arrange = HideDocTexts };

    private static readonly string[] HardCases =
    [
        "1..2 1. 1.e 1.max(2) 1._a t.0.1 1.0e-3f32 1e3 1E+_3 1_f64 1f32 0.1f32 0x1f32 0xe+1 0b1_0u8 0o17 017 1_000_usize 340282366920938463463374607431768211455",
        @"'a 'a' '_ 'static: 'é' '\'' '\\' '\u{1F6_00}' '\x41' b'\xff' b'""' &'a str <'a,'b> 'a'..='z' ' '",
        "r\"a\\\" r#\"a\"b\"# r##\"a\"#b\"## br#\"\\x\"# r#match r br b \"a\\\n   \n b\n\" é\u0085_a _ Self",
        "/* a /* b */ c */ /**/ /***/ /** d /* e */ */ /*! f */ //// g\n/// h\n//! i\n///\n//\n#![a] x >>= y ->z $ ~ @ ?",
    ];

    [NeedsFact("rustc")]
    public void The_standard_library_and_random_literals()
    {
        var version = Version.Parse(new Command("rustc", "--version").Succeed().Split(' ', '-')[1]);
        string[] libraries =
        [
            Path.Combine(new Command("rustc", "--print", "sysroot").Succeed().Trim(), "lib/rustlib/src/rust/library"),
            .. Directory.Exists("/usr/src") ? Directory.GetDirectories("/usr/src", "rustc-*").Select(folder => Path.Combine(folder, "library")) : [],
        ];
        var files = Rust.RealSources("*.rs", 300_000, [.. libraries.SelectMany(library => "core alloc std".Split(' ').Select(name => Path.Combine(library, name)))]);
        const string Escapes = @"a ␣ \n \r \t \\ \' \"" \x41 \x7f " + "\n \\\n";
        string[] sources =
        [
            .. HardCases,
            .. Language.RandomTexts(Escapes + @" \0 é \u{e9} \u{1_F600}", 100).Select(text => $"\"{text}\""),
            .. Language.RandomTexts(Escapes + @" \0 \xff \xc3", 100).Select(text => $"b\"{text}\""),
            .. Language.RandomTexts(Escapes + @" é \u{e9} \xc3\xa9 \xff", version >= new Version(1, 77) ? 100 : 0).Select(text => $"c\"{text}\" cr#\"{text}\"#"),
            .. files,
        ];

        var answers = Ask(sources);

        Rust.AssertAgrees(sources[..^files.Count], answers);
        output.WriteLine(files.Count == 0 ? "This machine lacks the sources of Rust's library." : Rust.AssertAgrees(files, answers[^files.Count..]));
    }

    [Theory]
    [InlineData("#!/bin/rust\nfn", "FnKeyword:fn")]
    [InlineData("#! [a]", "Hash:# Bang:! OpenBracket:[ Identifier:a CloseBracket:]")]
    [InlineData("r#fn 'r#fn 'a", "RawIdentifier:fn Lifetime:fn Lifetime:a")]
    [InlineData("\"a\r\nb\"x r\"a\r\nb\"y", "String:a\nb String:a\nb")]
    [InlineData(@"""\q"" '\x80' '\u{D800}' b""\u{41}""", "String: Char: Char: ByteString:")]
    public void What_a_macro_cannot_show(string text, string expected) =>
        Assert.Equal(expected, string.Join(" ", ReadToken.All("import rust", text).Select(token => $"{token.Kind}:{token.Value}")));

    private static List<List<string>> Ask(string[] sources)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        try
        {
            File.WriteAllBytes(Path.Combine(folder, "sources"), OutsideScanner.Join(sources));
            void Compile(string file, params string[] options) =>
                new Command("rustc", ["--edition=2021", "--cap-lints=allow", Path.Combine(OutsideScanner.Folder, file), .. options]).In(folder).Succeed();
            Compile("rust_tokens.rs", "--crate-type=proc-macro");
            Compile("rust_main.rs", "-L.", "--extern=rust_tokens");
            return OutsideScanner.Ask(new Command(Path.Combine(folder, "rust_main")).In(folder), sources);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string[] Describe(string kind, string text, SpanToken<char> token) => kind switch
    {
        "Comment" => [],
        "DocComment" => AsAttribute(text),
        "Int" when !FloatType().IsMatch(text) => [TokenLine.Of("number", text, TokenLine.Integer(token))],
        "Int" or "Float" => [TokenLine.Of("number", text, TokenLine.Real(token))],
        "Char" or "Byte" or "String" or "ByteString" or "CString" => [TokenLine.Of(kind, text, TokenLine.Text(token))],
        "Lifetime" => [TokenLine.Of("lifetime", text)],
        _ => [TokenLine.Of(kind is "Identifier" or "RawIdentifier" or "Underscore" || kind.EndsWith("Keyword", StringComparison.Ordinal) ? "name" : "symbol", text)],
    };

    // A macro sees a doc comment as #[doc = "..."], in whatever spelling the compiler likes.
    private static string[] AsAttribute(string comment) =>
    [
        .. (comment[2] == '!' ? "#![" : "#[").Select(mark => $"symbol|{mark}|"),
        "name|doc|",
        "symbol|=|",
        TokenLine.Of("String", "", comment[1] == '*' ? comment[3..^2] : comment[3..]),
        "symbol|]|",
    ];

    private static IEnumerable<string> HideDocTexts(List<string> lines) => lines.Select((line, index) =>
        index >= 2 && lines[index - 2] == "name|doc|" && lines[index - 1] == "symbol|=|" && line.Split('|') is ["String", _, var value] ? $"String||{value}" : line);

    [GeneratedRegex("^[0-9_]+f")]
    private static partial Regex FloatType();
}
