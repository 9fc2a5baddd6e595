using Xunit.Abstractions;

namespace Lexsmith.Tests.Languages;

public class CFamilyTests(ITestOutputHelper output)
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

    [Theory]
    [InlineData("a+++b->c...", "Identifier(a) PlusPlus(++) Plus(+) Identifier(b) MinusGreater(->) Identifier(c) DotDotDot(...)")]
    [InlineData("0x1p-3 1'000u 1E+x .5f", "Number(0x1p-3) Number(1'000u) Number(1E+x) Number(.5f)")]
    [InlineData("L'\\'' u8\"a\\\nb\" R\"x()\")x\" L", "Character(L'\\'') String(u8\"a\\\nb\") String(R\"x()\")x\") Identifier(L)")]
    [InlineData("// a \\\r\n b\n#define x \\\n _Bool", "Hash(#) Identifier(define) Identifier(x) BoolKeyword(_Bool)")]
    [InlineData(" # error don't\n#errors", "Diagnostic(# error don't) Hash(#) Identifier(errors)")]
    public void C_follows_its_standard(string text, string expected) => Assert.Equal(expected, Printed.Kinds(CLexer.Tokenize(text)));

    [Theory]
    [InlineData("0 0372 0xDada_Cafe 0b1_0 2_147L 0x1L", "Int(0) Int(0372) Int(0xDada_Cafe) Int(0b1_0) Long(2_147L) Long(0x1L)")]
    [InlineData("1e1f 2.f .3f 0x1.8p1F 1e1 2. 3d 0x.8p-1", "Float(1e1f) Float(2.f) Float(.3f) Float(0x1.8p1F) Double(1e1) Double(2.) Double(3d) Double(0x.8p-1)")]
    [InlineData("αρετη $a \\u0061b i3 record", "Identifier(αρετη) Identifier($a) Identifier(\\u0061b) Identifier(i3) Identifier(record)")]
    [InlineData("a--b>>>=c::d->e", "Identifier(a) MinusMinus(--) Identifier(b) GreaterGreaterGreaterEqual(>>>=) Identifier(c) ColonColon(::) Identifier(d) MinusGreater(->) Identifier(e)")]
    [InlineData("/**/ '\\'' \"\" \"\"\"\n \"a\"\\\"\"\"\n\"\"\" /* // /** */", "Char('\\'') String(\"\") TextBlock(\"\"\"\n \"a\"\\\"\"\"\n\"\"\")")]
    public void Java_follows_its_specification(string text, string expected) => Assert.Equal(expected, Printed.Kinds(JavaLexer.Tokenize(text)));
}
