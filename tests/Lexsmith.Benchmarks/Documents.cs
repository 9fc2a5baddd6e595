using System.Text.RegularExpressions;
using Lexsmith.ColdStart;

namespace Lexsmith.Benchmarks;

/// <summary>Makes documents of any length from a file of real ones, and checks that both lexers of a pair agree on each.</summary>
internal sealed class Documents
{
    private const int FewestReal = 50;

    private readonly Pair _pair;
    private readonly Source _source;
    private readonly string[] _real;

    private Documents(Pair pair, Source source, string text)
    {
        (_pair, _source) = (pair, source);
        var excerpts = source.Excerpt is null ? [] : Regex.Matches(text, source.Excerpt).Select(match => match.Value.Trim());
        _real = [.. text.Split(source.Separator, StringSplitOptions.RemoveEmptyEntries).Concat(excerpts).Distinct().Where(IsValid)];
    }

    /// <summary>Gives null if the folder lacks the pair's file.</summary>
    public static Documents Read(string folder, Pair pair)
    {
        // Few real documents are as short as 50 bytes, so a selection, a described field and a line of a template count too.
        Source source = pair.Language switch
        {
            Language.Queries => new("graphql.txt") { Excerpt = @"(?<=[\w)] )\{[\w\s.:]+\}" },
            Language.Schema => new("schema.txt") { Excerpt = "\"{3}[^\"\n]+\"{3}\n[^\"\n\u001E]+" },
            Language.Json => new("json.txt") { Join = parts => $"[{string.Join(',', parts)}]" },
            Language.JavaScript => new("js.txt") { Join = parts => string.Join("\n;\n", parts) },
            Language.Liquid => new("liquid.txt") { Excerpt = @"(?m)^([^{}\n\u001E]*\{\{[^{}\n]*\}\})+[^{}\n\u001E]*$" },
            _ => new("congress.csv") { Separator = '\n' },
        };
        var path = Path.Combine(folder, source.File);
        return File.Exists(path) ? new(pair, source, File.ReadAllText(path)) : null;
    }

    /// <summary>At most so many documents of about a length: real ones if there are enough, or else real ones joined in a seeded order.</summary>
    public Document[] OfLength(int length, int count)
    {
        var random = new Random(length);
        string[] fitting = [.. _real.Where(text => text.Length >= length * 0.5 && text.Length <= length * 1.6)];
        random.Shuffle(fitting);
        var texts = fitting.Length >= FewestReal && count > 1 ? fitting.Take(count) : Enumerable.Range(0, count).Select(_ => Join(length, random));
        Document[] documents = [.. texts.Select(text => new Document(text))];
        return documents.Where(each => _pair.Peer(each) != _pair.Lexsmith(each)).MinBy(each => each.Text.Length) is { } wrong
            ? throw new InvalidOperationException($"{_pair.Name}: the lexers disagree on\n{wrong.Text}")
            : documents;
    }

    private string Join(int length, Random random)
    {
        var (parts, total) = (new List<string>(), 0);
        string[] small = [.. _real.Where(text => text.Length <= Math.Max(length / 4, 100))];
        while (total < length)
        {
            parts.Add(small[random.Next(small.Length)]);
            total += parts[^1].Length;
        }

        return _source.Join(parts);
    }

    /// <summary>Whether the peer accepts it, also after another.</summary>
    private bool IsValid(string text)
    {
        try
        {
            _pair.Peer(new(_source.Join([text, text])));
            return true;
        }
        catch (Exception error) when (error is FormatException or Acornima.ParseErrorException or HotChocolate.Language.SyntaxException)
        {
            return false;
        }
    }

    private sealed record Source(string File)
    {
        public char Separator { get; init; } = '\u001E';

        /// <summary>A regular expression for parts of documents that can stand alone.</summary>
        public string Excerpt { get; init; }

        public Func<List<string>, string> Join { get; init; } = parts => string.Join('\n', parts);
    }
}
