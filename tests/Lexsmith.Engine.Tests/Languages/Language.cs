using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Tokens;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>A ready-made spec, and how its tokens are compared with those of the language's own scanner.</summary>
internal sealed class Language(string name, Language.Describer describe)
{
    private const int Context = 4;

    private readonly Lazy<TestLexer> _lexer = new(() => TestLexer.Of(File.ReadAllText(Repository.PathOf($"specs/{name}.tokens"))));

    /// <summary>Gives the lines for a token that is neither white space nor an error.</summary>
    public delegate string[] Describer(string kind, string text, SpanToken<char> token);

    /// <summary>Puts the lines of a source in the order and form that the other scanner has.</summary>
    public Func<List<string>, IEnumerable<string>> Arrange { get; init; } = lines => lines;

    /// <summary>
    /// The files of these folders, and of a folder with the spec's name in <c>LEXSMITH_SOURCES</c>.
    /// A usual run takes an even sample of about this many bytes, and a run with more seeds takes all.
    /// </summary>
    public List<string> RealSources(string pattern, int sampleBytes, params string[] folders)
    {
        string[] further = Environment.GetEnvironmentVariable("LEXSMITH_SOURCES") is { } root ? [Path.Combine(root, name)] : [];
        var files = folders.Concat(further).Where(Directory.Exists)
            .SelectMany(folder => new DirectoryInfo(folder).EnumerateFiles(pattern, SearchOption.AllDirectories))
            .Where(file => file.Exists && file.LinkTarget is null && (Seeds.Scale > 1 || file.Length < sampleBytes / 4))
            .OrderBy(file => file.FullName, StringComparer.Ordinal)
            .ToList();
        var step = Seeds.Scale > 1 ? 1 : (int)(files.Sum(file => file.Length) / sampleBytes) + 1;
        return [.. files.Where((_, index) => index % step == 0).Select(file => File.ReadAllText(file.FullName)).Where(text => !text.Contains('\0') && !text.Contains('\uFFFD'))];
    }

    public List<string> Scan(string source)
    {
        var (lexer, lines) = (_lexer.Value, new List<string>());
        for (var scan = new SpanCursor<char>(lexer.Definition, source, ScanOptions.KeepTrivia); scan.MoveNext();)
        {
            var token = scan.Current;
            var (kind, text) = (lexer.Definition.Tables.Kinds[token.Kind].Name, token.Text.ToString());
            lines.AddRange(kind switch
            {
                "Whitespace" or "ByteOrderMark" => [],
                "Error" => [TokenLine.Of("error", text, TokenLine.NoValue)],
                _ => describe(kind, text, token),
            });
        }

        Assert.Equal(lexer.ScanAlone<char>(source).Select(token => token.Code), lexer.Scan<byte>(Encoding.UTF8.GetBytes(source)).Select(token => token.Code));
        return [.. Arrange(lines)];
    }

    /// <summary>Fails unless the other scanner took this share of the sources, and each of those has its tokens. Gives the counts.</summary>
    public string AssertAgrees(IReadOnlyList<string> sources, IReadOnlyList<List<string>> answers, double leastShare = 1)
    {
        var accepted = sources.Zip(answers).Where(each => each.Second is not null).ToList();
        var differences = accepted.Select(each => Difference(each.Second, Scan(each.First))).OfType<string>().ToList();
        Assert.True(differences.Count == 0, $"{differences.Count} sources differ:\n{string.Join("\n", differences.Take(12))}");

        var refused = sources.Where((_, index) => answers[index] is null).Take(5).Select(source => source[..Math.Min(source.Length, 80)]);
        Assert.True(accepted.Count > 0 && accepted.Count >= leastShare * sources.Count, $"Only {accepted.Count} of {sources.Count} were taken, and not:\n{string.Join("\n", refused)}");
        return $"agreement: {name} {accepted.Count} of {sources.Count} sources {accepted.Sum(each => each.Second.Count)} tokens";
    }

    /// <summary>Fails unless each literal that the other scanner refuses is an error here too, or has no value.</summary>
    public void AssertRefuses(IReadOnlyList<string> literals, IReadOnlyList<List<string>> answers) =>
        Assert.Empty(literals.Where((literal, index) => answers[index] is null && !Scan(literal).Exists(line => line.EndsWith("|" + TokenLine.NoValue, StringComparison.Ordinal))));

    /// <summary>Seeded texts of a few of these pieces each, which blanks separate. In a piece, ␣ stands for a blank.</summary>
    public static IEnumerable<string> RandomTexts(string pieces, int count, int maxPieces = 4)
    {
        var (random, choices) = (new Random(1), pieces.Split(' '));
        return Enumerable.Range(0, count * Seeds.Scale).Select(_ => string.Concat(random.GetItems(choices, random.Next(1, maxPieces + 1))).Replace('␣', ' '));
    }

    private static string Difference(List<string> expected, List<string> actual)
    {
        var index = expected.Zip(actual).TakeWhile(each => each.First == each.Second).Count();
        string Show(IEnumerable<string> lines) => string.Join("  ", lines.Select(line => line.Length > 120 ? $"{line[..60]}…{line[^60..]}" : line));
        return index == expected.Count && index == actual.Count ? null
            : $"after {Show(expected[Math.Max(0, index - Context)..index])}\n  expected {Show(expected.Skip(index).Take(2))}\n  but got  {Show(actual.Skip(index).Take(2))}";
    }
}
