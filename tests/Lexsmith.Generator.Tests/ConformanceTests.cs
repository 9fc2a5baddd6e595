using System.Reflection;
using System.Text;

namespace Lexsmith.Generator.Tests;

/// <summary>Every conformance case, through generated code. They share one compilation.</summary>
public class ConformanceTests
{
    private static readonly Lazy<Assembly> Lexers = new(CompileAll);

    public static TheoryData<string> Cases => ConformanceCase.Names;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Scan_gives_the_expected_tokens(string name)
    {
        var conformance = ConformanceCase.Named(name);
        var driver = Lexers.Value.GetType($"App.Driver{ConformanceCase.All.ToList().IndexOf(conformance)}");
        foreach (var input in conformance.Inputs)
        {
            foreach (var options in new[] { ScanOptions.KeepTrivia, ScanOptions.None })
            {
                Assert.Equal(Expected(input, options, text => text.Length), driver.GetMethod("Utf16").Invoke(null, [input.Text, options]));
                Assert.Equal(Expected(input, options, Encoding.UTF8.GetByteCount), driver.GetMethod("Utf8").Invoke(null, [Encoding.UTF8.GetBytes(input.Text), options]));
            }
        }
    }

    private static List<(string, string, bool, int, int)> Expected(ConformanceInput input, ScanOptions options, Func<string, int> lengthOf)
    {
        var tokens = new List<(string, string, bool, int, int)>();
        int start = 0;
        foreach (var token in input.Tokens)
        {
            if (!token.IsTrivia || options == ScanOptions.KeepTrivia)
            {
                tokens.Add((token.Kind, token.Text, token.IsTrivia, start, lengthOf(token.Text)));
            }

            start += lengthOf(token.Text);
        }

        return tokens;
    }

    private static Assembly CompileAll()
    {
        var run = TestProject.Of([.. ConformanceCase.All.SelectMany(FilesOf)]).Generate();
        Assert.DoesNotContain(run.Diagnostics, each => each.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error);
        return run.Load();
    }

    private static IEnumerable<(string, string)> FilesOf(ConformanceCase conformance, int index)
    {
        yield return ($"case{index}.tokens", $"lexer Lexer{index}\n{conformance.Spec}");
        yield return ($"Driver{index}.cs", $$"""
            namespace App;

            static class Driver{{index}}
            {
                public static object Utf16(string text, Lexsmith.ScanOptions options)
                {
                    var tokens = new System.Collections.Generic.List<(string, string, bool, int, int)>();
                    foreach (var token in Lexer{{index}}.Scan(text, options))
                        tokens.Add((token.Kind.ToString(), token.Text.ToString(), token.IsTrivia, token.Start, token.Length));
                    return tokens;
                }

                public static object Utf8(byte[] text, Lexsmith.ScanOptions options)
                {
                    var tokens = new System.Collections.Generic.List<(string, string, bool, int, int)>();
                    foreach (var token in Lexer{{index}}.Scan(text, options))
                        tokens.Add((token.Kind.ToString(), System.Text.Encoding.UTF8.GetString(token.Text), token.IsTrivia, token.Start, token.Length));
                    return tokens;
                }
            }
            """);
    }
}
