using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Tests;

/// <summary>
/// The examples of the manual. The <c>csharp</c> blocks of a page are one program, which prints the page's <c>output</c> blocks.
/// A <c>tokens</c> block has no diagnostic, or the one that its fence names.
/// </summary>
public class ManualTests
{
    public static TheoryData<string> Pages =>
    [
        "README.md", "CHANGELOG.md", "CONTRIBUTING.md", "src/Lexsmith/README.md", "src/Lexsmith.Classic/README.md", "src/Lexsmith.Dynamic/README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_has_working_examples_and_links(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page));
        var blocks = Regex.Matches(text, @"(?ms)^```(\w+) ?(\w*)\n(.*?)^```$").ToLookup(block => block.Groups[1].Value, block => (Id: block.Groups[2].Value, Text: block.Groups[3].Value));
        Assert.All(blocks["tokens"].Where(spec => spec.Id != ""), spec => Assert.Equal([spec.Id], Generate(spec.Id == "LEX304" ? spec.Text : Named(spec.Text, 0)).Distinct()));

        var project = new TestProject();
        foreach (var (number, spec) in blocks["tokens"].Where(spec => spec.Id == "").Select(spec => spec.Text).Index())
        {
            project = Regex.Match(spec, @"^# (\S+\.tokens)") is { Success: true } file ? project.With(file.Groups[1].Value, spec) : project.With($"{number}.tokens", Named(spec, number));
        }

        var run = project.With("Page.cs", AsProgram(blocks["csharp"].Select(block => block.Text))).Generate().AssertClean();
        if (blocks["output"].Any())
        {
            Assert.Equal(string.Concat(blocks["output"].Select(block => block.Text)), run.Run());
        }

        Assert.All(Regex.Matches(Regex.Replace(text, "(?s)```.*?```|`.*?`", ""), @"\]\(([^)#]*)#?([^)]*)\)"), link => AssertTarget(page, link.Groups[1].Value, link.Groups[2].Value));
    }

    private static string Named(string spec, int number) => Regex.IsMatch(spec, "(?m)^lexer ") ? spec : $"lexer Example{number}\n{spec}";

    private static IEnumerable<string> Generate(string spec) => TestProject.OfSpec(spec).Generate().Diagnostics.Select(each => each.Id);

    private static string AsProgram(IEnumerable<string> blocks)
    {
        var units = blocks.Select(block => CSharpSyntaxTree.ParseText(block).GetCompilationUnitRoot()).ToList();
        var members = units.SelectMany(unit => unit.Members).ToLookup(member => member is GlobalStatementSyntax, member => member.ToFullString());
        var usings = units.SelectMany(unit => unit.Usings).Select(each => each.ToString()).Union(["using System;", "using System.Collections.Generic;", "using System.IO;", "using System.Linq;"]);
        var statements = string.Concat(members[true]);
        var isAsync = statements.Contains("await ");
        return $$"""
            {{string.Join("\n", usings)}}
            {{string.Concat(members[false])}}
            public static class Test
            {
                public static object Run()
                {
                    var output = new StringWriter(System.Globalization.CultureInfo.InvariantCulture) { NewLine = "\n" };
                    Page(output){{(isAsync ? ".GetAwaiter().GetResult()" : "")}};
                    return output.ToString();
                }

                private static {{(isAsync ? "async System.Threading.Tasks.Task" : "void")}} Page(TextWriter Console)
                {
                    {{statements}}
                }
            }
            """;
    }

    private static void AssertTarget(string page, string file, string anchor)
    {
        var path = Repository.PathOf(file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file));
        Assert.True(Path.Exists(path), path);
        if (anchor != "")
        {
            Assert.Contains(anchor, File.ReadLines(path).Where(line => line.StartsWith('#')).Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')));
        }
    }
}
