using Lexsmith.Compiler;

namespace Lexsmith.Engine.Tests.Values;

/// <summary>Specs that import a ready-made one and replace a rule, as they could in the first release.</summary>
public class ImportTests
{
    [Theory]
    [InlineData("json", """quote '"' -> escape "\\", multiline""", "\"\\x41\\q\n\"", "String(Aq\n)")]
    [InlineData("toml", """remove String""" + "\nmode Common\nquote '\"' -> escape '\\\\'", "a = \"\\q\"", "Key(a) Equal(=) String(q)")]
    [InlineData("python", """quote '"' -> escape "\\", prefix /{Cooked}/""", """f"{\d" '\d'""", @"String({d) String(\d) NewLine()")]
    [InlineData("python", """quote Text = '"' -> prefix /[a-z]*/""", """rf"{" f'{"'"}'""", """Text({) String({"'"}) NewLine()""")]
    [InlineData("python", """symbols "\\" """, "a \\\n\\ b", @"Name(a) Backslash(\) Name(b) NewLine()")]
    [InlineData("csharp", """comment Note = "//" -> keep""", "// a\u2028b", "Note(// a\u2028b)")]
    [InlineData("csharp", """quote "'" """, "'' 'ab'", "String() String(ab)")]
    [InlineData("c", """quote '"' -> prefix /{Encoding}?/""" + "\nword Identifier = [@]", "L\"\\\" a@b", @"String(\) Identifier(a@b)")]
    [InlineData("c", """comment "/*" "*/" -> keep""", "/* a */", "Comment(/* a */)")]
    [InlineData("javascript", """comment "/*" "*/" -> keep""", "/* a */", "Comment(/* a */)")]
    [InlineData("ini", """quote Section = "[" "]" -> lowercase""", "[A]", "Section(a)")]
    [InlineData("java", """quote '"' -> raw""", @"""\u005c""", @"String(\u005c)")]
    public void The_importers_rule_has_its_own_meaning_and_no_warning(string imported, string rule, string text, string expected)
    {
        var spec = $"import {imported}\n{rule}";

        Assert.Empty(SpecCompiler.Compile(spec).Diagnostics.Select(each => each.Message));
        Assert.Equal(expected, string.Join(" ", ReadToken.All(spec, text).Select(token => $"{token.Kind}({token.Value})")));
    }
}
