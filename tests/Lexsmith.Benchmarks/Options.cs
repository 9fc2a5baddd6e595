using System.Globalization;
using System.Text.RegularExpressions;

namespace Lexsmith.Benchmarks;

/// <summary>The command line.</summary>
internal sealed class Options(string[] arguments)
{
    public const string Usage = """
        Options:
          --corpus FOLDER     the real inputs
          --baseline FOLDER   a checkout of another version, whose Scan takes turns with this one's
          --workloads REGEX   only these rows of the speed table
          --contenders REGEX  only these of its columns
          --costs REGEX       only these groups of other costs
          --skip REGEX        leave these groups of other costs out
          --rounds NUMBER     how many turns each contender takes; 40 unless given
          --quick             time with a stopwatch instead of BenchmarkDotNet
        """;

    private static readonly string[] WithValue = ["--corpus", "--baseline", "--workloads", "--contenders", "--costs", "--skip", "--rounds"];

    /// <summary>The first argument that is neither an option nor an option's value, or an option that lacks its value.</summary>
    public string Fault => arguments.Where((argument, index) =>
        WithValue.Contains(argument) ? index + 1 == arguments.Length : argument != "--quick" && !WithValue.Contains(arguments.ElementAtOrDefault(index - 1))).FirstOrDefault();

    public string Corpus => Value("--corpus") ?? Repository.Corpus;

    public string Baseline => Value("--baseline");

    public int Rounds => int.Parse(Value("--rounds") ?? "40", CultureInfo.InvariantCulture);

    public bool IsQuick => arguments.Contains("--quick");

    public bool IsFiltered => (Value("--workloads") ?? Value("--contenders") ?? Value("--costs")) is not null;

    public bool WantsWorkload(string name) => (Value("--costs") is null || Value("--workloads") is not null) && Matches("--workloads", name);

    public bool WantsContender(string name) => Matches("--contenders", name);

    public bool WantsCosts(string group) => (!IsFiltered || Value("--costs") is not null) && Matches("--costs", group) && !(Value("--skip") is not null && Matches("--skip", group));

    private string Value(string option) => arguments.SkipWhile(argument => argument != option).ElementAtOrDefault(1);

    private bool Matches(string option, string name) => Regex.IsMatch(name, Value(option) ?? "", RegexOptions.IgnoreCase);
}
