using System.Globalization;
using System.Numerics;
using System.Text;
using Lexsmith.Tokens;

namespace Lexsmith.Tests.Languages.Oracles;

/// <summary>
/// Compares a ready-made spec with a program that asks the language's own implementation. The program reads a source in base64 from each line,
/// and prints a line for it: <c>!</c> if it is refused, or else its tokens with spaces between, each as <c>sort,text,value</c>.
/// A text is its UTF-16 units in hexadecimal. A value is <c>s</c> and a text, an integer, <c>d</c> and the bits of a double,
/// <c>!</c> if it is refused, <c>?</c> if the language gives none, or nothing.
/// </summary>
internal static class TokenOracle
{
    public const string Folder = "tests/Lexsmith.Tests/Languages/Oracles/";
    public const string Refused = "!";

    // An answer is many times as long as its source, so much text is asked about in several runs.
    private const int CharactersInARun = 4_000_000;

    /// <summary>The program's line for each source.</summary>
    public static IEnumerable<string> Ask(Command oracle, List<string> sources) =>
        sources.Chunk(1 + (int)(sources.Count / (1 + (sources.Sum(source => (long)source.Length) / CharactersInARun)))).SelectMany(run =>
        {
            var lines = string.Concat(run.Select(source => Convert.ToBase64String(Encoding.UTF8.GetBytes(source)) + "\n"));
            var answers = (oracle with { Input = Encoding.ASCII.GetBytes(lines) }).Succeed().Split('\n')[..^1];
            Assert.Equal(run.Length, answers.Length);
            return answers;
        });

    /// <summary>Checks each source that the oracle takes, and gives how many those were and their tokens.</summary>
    /// <param name="oracle">The program.</param>
    /// <param name="sources">The sources.</param>
    /// <param name="describe">The spec's tokens of a source, by <see cref="Describe"/>.</param>
    /// <param name="mustRefuse">Whether the spec too must refuse a source that the oracle does, given its tokens.</param>
    public static (int Sources, long Tokens) Compare(Command oracle, List<string> sources, Func<string, List<string>> describe, Func<string, List<string>, bool> mustRefuse = null)
    {
        var (differences, taken, tokens) = (new List<string>(), 0, 0L);
        foreach (var (source, answer) in sources.Zip(Ask(oracle, sources)))
        {
            var (expected, actual) = (answer.Split(' ', StringSplitOptions.RemoveEmptyEntries), describe(source));
            var same = expected.Zip(actual).TakeWhile(pair => Agree(pair.First, pair.Second)).Count();
            var differs = answer == Refused
                ? !actual.Exists(IsRefusal) && mustRefuse?.Invoke(source, actual) == true
                : same < Math.Max(expected.Length, actual.Count);
            differences.AddRange(differs ? [$"{Printable(source)}: {Readable(expected.ElementAtOrDefault(same))} but got {Readable(actual.ElementAtOrDefault(same))}"] : []);
            (taken, tokens) = answer == Refused ? (taken, tokens) : (taken + 1, tokens + expected.Length);
        }

        AssertNone(differences);
        return (taken, tokens);
    }

    public static void AssertNone(List<string> differences) => Assert.True(differences.Count == 0, $"{differences.Count} differ:\n{string.Join("\n", differences.Take(20))}");

    public static string Describe(string sort, string text, string value) => $"{sort},{Hexadecimal(text)},{value}";

    public static TokenValue ValueOf<TToken>(TToken token)
        where TToken : struct, IStoredToken<TToken> => token.Unwrap().Value;

    public static string TextOf(TokenValue value) => value.TryGet(out string text) ? Text(text) : Refused;

    public static string WholeOf(TokenValue value) => value.TryGet(out BigInteger number) ? number.ToString(CultureInfo.InvariantCulture) : Refused;

    public static string RealOf(TokenValue value) => value.TryGet(out double number) ? Real(number) : Refused;

    public static string Text(string text) => "s" + Hexadecimal(text);

    public static string Real(double number) => $"d{BitConverter.DoubleToInt64Bits(double.IsNaN(number) ? double.NaN : number):x16}";

    public static string Printable(string text) => string.Concat(text.Take(120).Select(unit => unit is >= ' ' and <= '~' ? unit.ToString() : $"<{(int)unit:X}>"));

    private static bool IsRefusal(string token) => token.StartsWith("error,", StringComparison.Ordinal) || token.EndsWith(Refused, StringComparison.Ordinal);

    private static bool Agree(string expected, string actual) => expected.EndsWith('?') ? actual.StartsWith(expected[..^1], StringComparison.Ordinal) : expected == actual;

    private static string Hexadecimal(string text) => Convert.ToHexStringLower([.. text.SelectMany(unit => new[] { (byte)(unit >> 8), (byte)unit })]);

    private static string Unhexed(string digits) => Printable(string.Concat(digits.Chunk(4).Select(unit => (char)Convert.ToUInt16(new string(unit), 16))));

    private static string Readable(string token) => token?.Split(',') is [var sort, var text, var value]
        ? $"{sort}({Unhexed(text)}) = {(value.StartsWith('s') ? Unhexed(value[1..]) : value)}"
        : token ?? "the end";
}
