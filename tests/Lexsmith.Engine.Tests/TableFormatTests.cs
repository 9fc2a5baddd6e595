using System.Globalization;
using System.Text.RegularExpressions;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;

namespace Lexsmith.Engine.Tests;

public class TableFormatTests
{
    [Fact]
    public void Tables_of_a_later_version_are_refused_with_advice()
    {
        var failure = Assert.Throws<NotSupportedException>(() => new LexerDefinition([3, 0, 0]));

        Assert.Equal(
            "This lexer has tables of format 3, but this version of Lexsmith reads formats up to 2. Update the application's Lexsmith package.",
            failure.Message);
    }

    [Fact]
    public void The_example_in_the_specification_is_what_the_compiler_writes()
    {
        var example = Regex.Match(File.ReadAllText(Repository.PathOf("docs/table-format.md")), "(?s)The spec `(.*?)` gives these bytes:\\s+```bytes\n(.*?)```");
        var bytes = example.Groups[2].Value.Split('\n').SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => word.All(char.IsAsciiDigit)));

        Assert.Equal(string.Join(" ", bytes), string.Join(" ", BytesOf(example.Groups[1].Value).Select(each => each.ToString(CultureInfo.InvariantCulture))));
    }

    [Theory]
    [InlineData("word [a-z] -> notbefore \"(\", linestart, push Main", 1)]
    [InlineData("word [a-z] -> notbefore \"((\"", 2)]
    [InlineData("word [a-z] -> inputstart", 2)]
    [InlineData("token A = /(?<a>a)/", 2)]
    public void Only_a_lexer_that_needs_an_extension_has_format_2(string spec, int format) => Assert.Equal(format, BytesOf(spec)[0]);

    private static byte[] BytesOf(string spec) => TableWriter.Join(SpecCompiler.Compile(spec).Tables);
}
