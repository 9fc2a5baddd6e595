using System.Text;
using System.Text.RegularExpressions;
using Lexsmith.Tests.Languages.Oracles;
using Xunit.Abstractions;
using Kind = Lexsmith.Tests.CLexer.TokenKind;

namespace Lexsmith.Tests.Languages;

/// <summary>The c spec against clang: its raw tokens, and the values that a compiled program prints.</summary>
public partial class CTests(ITestOutputHelper output)
{
    [NeedsFact("/usr/include/stdio.h")]
    public void C_takes_the_system_headers()
    {
        // The C and C++ libraries and the kernel; what else is installed differs from machine to machine.
        var paths = SourceFiles.SystemHeaders.Where(path => Path.GetRelativePath("/usr/include", path).Split('/') is [_] or ["c++" or "linux" or "x86_64-linux-gnu", ..]).ToList();
        var errors = paths.SelectMany(path => Printed.ErrorsOfWhole(CLexer.Tokenize(File.ReadAllText(path), ScanOptions.KeepTrivia, path)).Take(1));

        Assert.Equal("", string.Join("\n", errors));
        output.WriteLine($"agreement: c {paths.Count} headers");
    }

    [NeedsFact("clang")]
    public void The_headers_of_the_C_library_and_the_kernel_are_cut_as_clang_cuts_them()
    {
        var paths = Sample.Of(SourceFiles.SystemHeaders.Where(path => Path.GetRelativePath("/usr/include", path).Split('/') is [_] or ["linux", ..]), 20);

        Assert.NotEmpty(paths);
        output.WriteLine($"agreement: c {paths.Count} headers {CompareCuts(string.Join("\n", paths.Select(File.ReadAllText)))} tokens");
    }

    [NeedsFact("clang")]
    public void Random_names_and_numbers_are_cut_as_clang_cuts_them()
    {
        const string InWords = "a|e|1|_|é|·|ि|ª|😀|\u0301|\u200d|\\u00e9|\\U0001F600|\\\nb|\\\r\n\\\n2";
        var words = Literals.Make(1000, random => random.One(@"a|$|_|é|क|😀|\u00e9|1|.5|0x") + random.Some(InWords + "|+|-|.", 5));

        // A mark cannot start a name. The spec gives an Error there, and clang a name that it refuses later.
        Assert.InRange(CompareCuts(string.Join(" ", words.Where(word => !word.Contains('\u0301', StringComparison.Ordinal) || word.AsSpan().IndexOfAny("+-.") < 0))), 500, int.MaxValue);
    }

    [NeedsFact("clang")]
    public void Random_literals_have_the_values_that_a_compiled_program_prints()
    {
        const string InStrings = @"\\|\'|\""|\?|\a|\b|\e|\f|\n|\r|\t|\v|\q|\0|\12|\101|\x41|\x0041|\xc3\xa9|\303\251|\x263A|\u00e9|\U0001F600|7|a|g|é|😀| |" + "\\\n|\\\r\n";
        var literals = Literals.Make(1500, random => random.Next(2) == 0
            ? random.Number("'", "0x|0X|0|0b", "u|U|l|LL|ull|Lu|f|F")
            : $"{random.One("|u8|U|L")}\"{random.Some(InStrings, 4)}\"");
        var read = literals.Select(literal => (Literal: literal, Value: CLexer.Tokenize(literal) is [var token] ? ValueOf(token) : TokenOracle.Refused))
            .Where(each => each.Value != TokenOracle.Refused).ToList();

        Assert.InRange(read.Count, literals.Count / 2, literals.Count);
        TokenOracle.AssertNone([.. read.Zip(Run(read.Select(each => each.Literal)))
            .Where(pair => pair.First.Value != pair.Second).Select(pair => $"{TokenOracle.Printable(pair.First.Literal)}: {pair.Second} but got {pair.First.Value}")]);
        output.WriteLine($"agreement: c {read.Count} of {literals.Count} random literals");
    }

    [NeedsFact("clang")]
    public void Known_conditions_switch_off_what_clang_does()
    {
        var source = string.Concat(Conditionals.Make(["1", "(1) /* a */"], ["0", "(0) // a", "0 && A"], "it's /*\n\"/*\" @ /*\n#endif\n*/ \\\n#else"));
        var kept = new Command("clang", "-E", "-P", "-w", "-x", "c", "-") { Input = Encoding.UTF8.GetBytes(source) }.Succeed();
        var tokens = CLexer.Tokenize(source).Where(token => token.Kind == Kind.Error || token.Text.StartsWith('x'));

        Assert.Equal(kept.Split((char[])null, StringSplitOptions.RemoveEmptyEntries), tokens.Select(token => token.Text));
    }

    [Theory]
    [InlineData("08 0x 0b2 1uu 1lL 1f 0x1.8 1e 1.2.3 1e+x 1i", "'08' is not a valid number")]
    [InlineData(@"""\xff"" ""\x100"" ""\xc3"" '\400' '\x100' ""\x"" ""\u12"" L""\x110000"" ""\uD800"" ""\N{DASH}"" a\u0041", @"'\xff' is no character in UTF-8")]
    public void What_has_no_value_is_refused(string text, string firstReason)
    {
        var tokens = CLexer.Tokenize(text);

        Assert.All(tokens, token => Assert.False(token.Kind == Kind.Number ? token.TryGetNumberValue(out _) : token.TryGetValue(out _), token.Text));
        Assert.Equal(firstReason, Assert.Throws<LexerException>(() => tokens[0].NumberValue).Reason);
    }

    [Fact]
    public void Names_characters_and_raw_strings_have_their_values() =>
        Assert.Equal("naïve|ab|ÿ|☺|a\\n\n", Printed.Values(CLexer.Tokenize("na\\u00efve a\\\nb '\\377' L'\\x263A' R\"(a\\n\r\n)\"")));

    [Theory]
    [InlineData("a+++b->c...", "Identifier(a) PlusPlus(++) Plus(+) Identifier(b) MinusGreater(->) Identifier(c) DotDotDot(...)")]
    [InlineData("0x1p-3 1'000u 1E+x .5f", "Number(0x1p-3) Number(1'000u) Number(1E+x) Number(.5f)")]
    [InlineData("L'\\'' u8\"a\\\nb\" R\"x()\")x\" L", "Character(L'\\'') String(u8\"a\\\nb\") String(R\"x()\")x\") Identifier(L)")]
    [InlineData("// a \\\r\n b\n#define x \\\n _Bool", "Hash(#) Identifier(define) Identifier(x) BoolKeyword(_Bool)")]
    [InlineData(" # error don't\n#errors", "Diagnostic(# error don't) Hash(#) Identifier(errors)")]
    public void C_follows_its_standard(string text, string expected) => Assert.Equal(expected, Printed.Kinds(CLexer.Tokenize(text)));

    [GeneratedRegex(@"\G(\w+) '(.*?)'\t(?: \[\w+\])*(?: \[UnClean='.*?'\])?\tLoc=<[^>]*>:\d+:\d+>\n", RegexOptions.Singleline)]
    private static partial Regex RawToken();

    [GeneratedRegex(@"\\\r?\n")]
    private static partial Regex JoinedLine();

    private static int CompareCuts(string source)
    {
        // clang's raw lexer cuts prose, disabled text and the names of headers into tokens.
        var text = source.ToCharArray();
        CLexer.Tokenize(source, ScanOptions.KeepTrivia).Where(token => token.Kind is Kind.Diagnostic or Kind.DisabledText or Kind.HeaderName)
            .SelectMany(token => Enumerable.Range((int)token.Start, token.Length)).Where(at => text[at] != '\n').ToList().ForEach(at => text[at] = ' ');
        var dump = new Command("clang", "-cc1", "-std=gnu2x", "-dump-raw-tokens", "-x", "c", "-") { Input = Encoding.UTF8.GetBytes(text) }.Run().Errors;
        var expected = RawToken().Matches(dump)
            .Select(match => (Sort: SortOf(match.Groups[1].Value), Text: match.Groups[2].Value))
            .Where(token => token.Sort != "comment" && !string.IsNullOrWhiteSpace(token.Text))
            .ToList();
        var actual = CLexer.Tokenize(new string(text)).Select(token => (SortOf(token), JoinedLine().Replace(token.Text, ""))).ToList();
        var same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.True(same == Math.Max(expected.Count, actual.Count), $"{string.Join(" ", expected.Skip(same).Take(9))} but got {string.Join(" ", actual.Skip(same).Take(9))}");
        return same;
    }

    private static string SortOf(string clangKind) => clangKind switch
    {
        "raw_identifier" or "numeric_constant" or "comment" or "unknown" => clangKind,
        _ => clangKind.EndsWith("string_literal", StringComparison.Ordinal) ? "string" : clangKind.EndsWith("char_constant", StringComparison.Ordinal) ? "character" : "symbol",
    };

    private static string SortOf(CLexer.Token token) => token.Kind switch
    {
        Kind.Number => "numeric_constant",
        Kind.String => "string",
        Kind.Character => "character",
        Kind.Error => "unknown",
        _ => token.IsSymbol ? "symbol" : "raw_identifier",
    };

    private static bool IsReal(string number) => number.AsSpan().IndexOfAny(number is ['0', 'x' or 'X', ..] ? "pP" : ".eE") >= 0;

    // A long double is printed as a double, which could round twice.
    private static string ValueOf(CLexer.Token token) =>
        token.Kind != Kind.Number ? token.TryGetValue(out var text) ? "s" + string.Concat(UnitsOf(token.Text, text).Select(unit => $"{unit:x},")) : TokenOracle.Refused
        : IsReal(token.Text) ? token.Text.EndsWith('l') ? TokenOracle.Refused : TokenOracle.RealOf(TokenOracle.ValueOf(token))
        : token.TryGetValueAs(out ulong whole) ? $"{whole}" : TokenOracle.Refused;

    private static IEnumerable<int> UnitsOf(string literal, string value) =>
        literal[0] is 'U' or 'L' ? value.EnumerateRunes().Select(rune => rune.Value) : Encoding.UTF8.GetBytes(value).Select(unit => (int)unit);

    private static string[] Run(IEnumerable<string> literals)
    {
        const string Macros = """
            #include <stdio.h>
            #define WHOLE(x) printf("%llu\n", (unsigned long long)(x));
            #define REAL(x) printf("d%016llx\n", ((union { double real; unsigned long long bits; }){ x }).bits);
            #define TEXT(x) text(x, sizeof x - sizeof x[0], sizeof x[0]);
            static void text(const void *units, int size, int width) {
                printf("s");
                for (int at = 0; at < size; at += width) printf("%x,", width == 1 ? ((const unsigned char *)units)[at] : ((const unsigned *)units)[at / width]);
                printf("\n");
            }
            """;
        var calls = literals.Select(literal => $"{(literal.EndsWith('"') ? "TEXT" : IsReal(literal) ? "REAL" : "WHOLE")}({literal})\n");
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var program = Path.Combine(folder.FullName, "literals");
            new Command("clang", "-std=gnu2x", "-w", "-x", "c", "-", "-o", program) { Input = Encoding.UTF8.GetBytes($"{Macros}\nint main(void) {{\n{string.Concat(calls)}}}") }.Succeed();
            return new Command(program).Succeed().Split('\n');
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
