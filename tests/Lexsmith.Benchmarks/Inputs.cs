using System.Text;

namespace Lexsmith.Benchmarks;

/// <summary>The benchmark's workloads. Each is read when it is first asked for.</summary>
internal sealed class Inputs
{
    private const string CodeName = "C++ headers";
    private const int SourceLength = 2_000_000;

    private readonly List<(string Name, Lazy<Workload> Workload)> _all = [];

    public Inputs(string corpus)
    {
        Corpus = corpus;
        Add(CodeName, RuleSet.Code, () => Join(SourceFiles.SystemHeaders.Where(path => path.Contains("/c++/") && path.Contains("/bits/"))));
        Add("English prose", RuleSet.Prose, () => Read("text/en-sherlock.txt"));
        Add("twitter.json", RuleSet.Json, () => Read("json/twitter.json"));
        Add("citm_catalog.json", RuleSet.Json, () => Read("json/citm_catalog.json"));
        Add("canada.json", RuleSet.Json, () => Read("json/canada.json"));
        Add("twitter.json, minified", RuleSet.Json, () => Minify(Read("json/twitter.json")));
        Add("Russian prose", RuleSet.Letters, () => Read("text/ru-fathers-and-sons.txt"));
        Add("Chinese prose", RuleSet.Letters, () => Read("text/zh-three-kingdoms.txt"));
        Add("C#", RuleSet.CSharp, () => Join(SourceFiles.Polyfill));
        Add("Python", RuleSet.Python, () => Join(SourceFiles.PythonLibrary));
        Add("HTML", RuleSet.Html, () => Read("html/wikipedia-42.html", "html/whatwg-index.html"));
    }

    /// <summary>The folder of real inputs, which may be missing.</summary>
    public string Corpus { get; }

    /// <summary>About 2 MB of the C++ standard library's headers, for <see cref="CodeLexer"/>. Its text is empty on a machine without them.</summary>
    public Workload Code => Named(CodeName);

    public Workload Named(string name) => _all.Single(each => each.Name == name).Workload.Value;

    /// <summary>The workloads whose input this machine has.</summary>
    public IEnumerable<Workload> Workloads => _all.Select(each => each.Workload.Value).Where(workload => workload.Text.Length > 0);

    /// <summary>The files of the corpus that exist among these, joined.</summary>
    public string Read(params string[] paths) => string.Concat(paths.Select(path => Path.Combine(Corpus, path)).Where(File.Exists).Select(File.ReadAllText));

    private static string Join(IEnumerable<string> paths)
    {
        var text = new StringBuilder();
        foreach (var path in paths.TakeWhile(_ => text.Length < SourceLength))
        {
            text.Append(File.ReadAllText(path)).Append('\n');
        }

        return text.ToString();
    }

    private static string Minify(string json)
    {
        var text = new StringBuilder();
        foreach (var token in JsonLexer.Scan(json))
        {
            text.Append(token.Text);
        }

        return text.ToString();
    }

    private void Add(string name, RuleSet rules, Func<string> read) => _all.Add((name, new(() => new Workload(name, rules, read()))));
}
