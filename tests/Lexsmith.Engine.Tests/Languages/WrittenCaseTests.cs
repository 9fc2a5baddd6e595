using Lexsmith.Compiler;
using Lexsmith.Compiler.Specs;
using Lexsmith.Engine.Tests.Values;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>Cases for the specs, and the parts of specs, that have no scanner to compare with.</summary>
public class WrittenCaseTests
{
    [Theory]
    [InlineData("c")]
    [InlineData("csharp")]
    [InlineData("csv")]
    [InlineData("graphql")]
    [InlineData("html")]
    [InlineData("ini")]
    [InlineData("java")]
    [InlineData("javascript")]
    [InlineData("go")]
    [InlineData("rust")]
    [InlineData("tsql")]
    [InlineData("postgresql")]
    [InlineData("mysql")]
    [InlineData("sql")]
    public void A_spec_has_no_warning_and_no_callback(string name)
    {
        var lexer = SpecCompiler.Compile(ReadyMadeSpecs.TextOf(name));

        Assert.Empty(lexer.Diagnostics.Select(each => each.Message).Concat(lexer.Grammar.Callbacks));
    }

    [Theory]
    [InlineData("ini", "[a] ; see: x\n[b]# c\r\n[c] d = e\nk=v ; w",
        "Section(a) NewLine(\n) Section(b) NewLine(\n) Section(c) Key(d) Equal(=) Value(e) NewLine(\n) Key(k) Equal(=) Value(v ; w)")]
    [InlineData("ini", "\u00A0; a = b\n[a\nk:v", "NewLine(\n) Error([a) NewLine(\n) Key(k) Colon(:) Value(v)")]
    [InlineData("sql", "नाम a·b Ⅷ x\u200Dy 😀 a\u00A0b", "Identifier(नाम) Identifier(a·b) Identifier(Ⅷ) Identifier(x\u200Dy) Identifier(😀) Identifier(a) Identifier(b)")]
    [InlineData("sql", ":नाम @a$b $नाम$x$नाम$", "Parameter(:नाम) Parameter(@a$b) String(x)")]
    [InlineData("sql", @"U&""d\0061t\+000061""""\\"" u&'\D83D\DE00''' 'a\n'", @"QuotedIdentifier(data""\) String(😀') String(a\n)")]
    [InlineData("sql", @"U&'\61' U&""d!0061"" UESCAPE '!'", "String! QuotedIdentifier! Identifier(UESCAPE) String(!)")]
    [InlineData("sql", "0x1F 0b11 1_000 017 1.e2", "Number(31) Number(3) Number(1000) Number(017) Number(1.e2)")]
    [InlineData("postgresql", "U&'d!0061' uescape '!' N'a' \\set x 'y\n'a", "String! Identifier(uescape) String(!) String(a) Command(\\set x 'y) Error('a)")]
    [InlineData("postgresql", "'a' -- b'\n 'c' 'd'", "String(ac) String(d)")]
    [InlineData("mysql", @"'a\'\0\Z\%\_\q\\''' ""a""""\""b"" N'a' `a``b\`", "String(a'\0\u001A\\%\\_q\\') String(a\"\"b) String(a) QuotedIdentifier(a`b\\)")]
    [InlineData("mysql", "1--1 -- a'\n--\n2 # b'\n--", "Number(1) Minus(-) Minus(-) Number(1) Number(2)")]
    [InlineData("mysql", "/*!40101 SET a */ /* /* b */ /*+ c */ 2*/3", "SetKeyword(SET) Identifier(a) Number(2) Star(*) Slash(/) Number(3)")]
    [InlineData("mysql", "1st 1e 1e2 0x1F 0X1F 0x1G .5 $a", "Identifier(1st) Identifier(1e) Number(1e2) Number(31) Identifier(0X1F) Identifier(0x1G) Number(.5) Identifier($a)")]
    [InlineData("mysql", @"\N null", @"NullKeyword(\N) NullKeyword(null)")]
    [InlineData("mysql", "t.1a t.select _utf8'a' x'1F'", "Identifier(t) Dot(.) Identifier(1a) Identifier(t) Dot(.) Identifier(select) Identifier(_utf8) String(a) Binary(1F)")]
    [InlineData("mysql", "@a.b := @'c d' <=> @@global.e ->> ?", "Variable(a.b) ColonEqual(:=) Variable(c d) LessEqualGreater(<=>) SystemVariable(global.e) MinusGreaterGreater(->>) Parameter(?)")]
    [InlineData("ini", "[*.[ch]] ; [x]\n[a]k=v[0]\n[b[1] c] [d]e] [f[g]",
        "Section(*.[ch]) NewLine(\n) Section(a) Key(k) Equal(=) Value(v[0]) NewLine(\n) Section(b[1] c) Section(d]e) Section(f[g)")]
    [InlineData("csv", "\"a\" b,\"c\"", "Field(a) Error( b) Separator(,) Field(c)")]
    [InlineData("c", "#include \"net\\tcp.h\"\n# include_next /**/ <a b>\n\"\\t\"",
        "Hash(#) Identifier(include) String(net\\tcp.h) Hash(#) Identifier(include_next) HeaderName(a b) String(\t)")]
    [InlineData("c", "#pragma mark it's\n#pragma a@b\n#pragma x \"@'\" // it's\n@",
        "Diagnostic(#pragma mark it's) Diagnostic(#pragma a@b) Hash(#) Identifier(pragma) Identifier(x) String(@') Error(@)")]
    [InlineData("c", "L\\\n\"a\\\\\nn\" /\\\n/ b\n+\\\n= <%<::>", "String(a\n) Error(+\\\n=) OpenBrace(<%) OpenBracket(<:) CloseBracket(:>)")]
    [InlineData("c", "in\\\nt in\\\nto _Bo\\ \r\n\\\nol i\\\nf", "Error(in\\\nt) Identifier(into) Error(_Bo\\ \r\n\\\nol) Error(i\\\nf)")]
    [InlineData("java", @"\u0069nt \u0069n nu\uu006C\u006c int", @"Error(\u0069nt) Identifier(in) Error(nu\uu006C\u006c) IntKeyword(int)")]
    [InlineData("python", "µ ﬁ 𝐱1 e\u0301 é", "Name(μ) Name(fi) Name(x1) Name(é) Name(é) NewLine()")]
    [InlineData("rust", "µ e\u0301 r#e\u0301 'e\u0301", "Identifier(µ) Identifier(é) RawIdentifier(é) Lifetime(é)")]
    [InlineData("javascript", "if (a) <!-- b\n/c/\nwhile (d)\n--> e\n/f/",
        "IfKeyword(if) OpenParen(() Identifier(a) CloseParen()) Regex(/c/) WhileKeyword(while) OpenParen(() Identifier(d) CloseParen()) Regex(/f/)")]
    [InlineData("sql", "1 /* a /* b */ c */ 2 /*/**//* /* */ */*/ 3 /*/*/*/**/*/*/*/ 4", "Number(1) Number(2) Number(3) Number(4)")]
    [InlineData("sql", "/* /* /* /* /* 1", "Error(/* /* /* /* /*) Number(1)")]
    [InlineData("sql", "/* src/* */ 1 /* a */ 2 /* b /* c */", "Number(1) Number(2)")]
    [InlineData("sql", "a[1+b[i]][j] [c] USE[d].[e] Array [x]",
        "Identifier(a) OpenBracket([) Number(1) Plus(+) Identifier(b) OpenBracket([) Identifier(i) CloseBracket(]) CloseBracket(]) OpenBracket([) Identifier(j) "
        + "CloseBracket(]) QuotedIdentifier(c) Identifier(USE) QuotedIdentifier(d) Dot(.) QuotedIdentifier(e) Identifier(Array) OpenBracket([) Identifier(x) CloseBracket(])")]
    [InlineData("mysql", "DELIMITER 0123456789abcdefg\nx0123456789abcde", "Command(DELIMITER 0123456789abcdefg) Identifier(x) Delimiter(0123456789abcde)")]
    [InlineData("c", "#if 0\na", "Hash(#) IfKeyword(if) Number(0) Error()")]
    [InlineData("java", "/* \\u002a\\u002f a /** \\\\u002a/ b *\\u002f c /**/ \"\"\"\n d\\u0022\"\" e",
        "Identifier(a) Identifier(c) TextBlock(d) Identifier(e)")]
    [InlineData("rust", "#! /* /* a */ */ []", "Hash(#) Bang(!) OpenBracket([) CloseBracket(])")]
    [InlineData("rust", "#! /** a */ [b]\nc", "Identifier(c)")]
    [InlineData("postgresql", "copy s.\"t u\"(a) FROM STDIN csv; 1\r\n'\r\n\r\n\\.x\r\n\\.\r\n2",
        "Identifier(copy) Identifier(s) Dot(.) QuotedIdentifier(t u) OpenParen(() Identifier(a) CloseParen()) FromKeyword(FROM) "
        + "Identifier(stdin) Identifier(csv) Semicolon(;) Number(1) CopyRow(') CopyRow() CopyRow(\\.x) Command(\\.) Number(2)")]
    [InlineData("postgresql", "\\copy t from stdin\n'\n\\.\ncopy from stdin_x;\n1",
        "Command(\\copy t from stdin) CopyRow(') Command(\\.) Identifier(copy) FromKeyword(from) Identifier(stdin_x) Semicolon(;) Number(1)")]
    [InlineData("postgresql", "\\echo '\\\\' \\\\ 1 \\! a\\b", "Command(\\echo '\\\\' ) Command(\\\\) Number(1) Command(\\! a\\b)")]
    [InlineData("mysql", "\\u db; /*M!999999\\- it's */ 1\\G", "Command(\\u db) Semicolon(;) Number(1) Command(\\G)")]
    public void Tokens_and_values(string spec, string text, string expected) => Assert.Equal(
        expected,
        string.Join(" ", ReadToken.All("import " + spec, text).Select(token => token.Value is null ? token.Kind + "!" : $"{token.Kind}({token.Shown})")));
}
