namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>A pattern, and a pattern for its prefixes, which tells the brute-force matcher when to stop trying.</summary>
internal sealed record RandomPattern(string Text, string Prefixes, bool MatchesEmpty)
{
    /// <summary>Every character of the inputs. U+E000 stands for an emoji, which .NET's Regex would see as two characters.</summary>
    public const string Alphabet = "abcA01\"\\/*=. \t\n\ré漢\uE000\uFFFD";

    public static RandomPattern Of(string literal) => literal.Select(unit => One(Escape(unit))).Aggregate(Empty, (left, right) => left.Then(right));

    public static RandomPattern Empty { get; } = new("", "", MatchesEmpty: true);

    public static RandomPattern One(string set) => new(set, set + "?", MatchesEmpty: false);

    /// <summary>Remembered text, or an <c>a</c> for each of its characters. It is no regex until <see cref="Knowing"/> has filled it in.</summary>
    public static RandomPattern Reference(string name, bool isCount) =>
        new(isCount ? $@"a{{\k<{name}>}}" : $@"\k<{name}>", isCount ? "a*" : $@"\p<{name}>", MatchesEmpty: false);

    public static string SetOf(IEnumerable<char> members) => members.Any() ? $"[{string.Concat(members.Select(Escape))}]" : "[\\u0001]";

    public static string RandomText(Random random, int longest) => new(random.GetItems(Alphabet.AsSpan(0, random.Next(3) == 0 ? Alphabet.Length : 10), random.Next(1, longest + 1)));

    public static RandomPattern Next(Random random, int depth = 3) => random.Next(depth == 0 ? 3 : 9) switch
    {
        0 => Of(RandomText(random, 2)),
        1 => One(SetOf(RandomText(random, 5))),
        2 => One(random.GetItems<string>([@"\w", @"\d", @"\s", @"\p{L}", @"[^\r\n]", "[^a\"]", "[a-c-[b]]", "(?i:a)", @"\W"], 1)[0]),
        3 or 4 or 5 => Next(random, depth - 1).Then(Next(random, depth - 1)),
        6 => Next(random, depth - 1).Or(Next(random, depth - 1)),
        _ => Next(random, depth - 1).Repeated(random.Next(2), random.Next(3) == 0 ? random.Next(1, 4) : null),
    };

    public RandomPattern Then(RandomPattern next) => new(Text + next.Text, $"(?:{Prefixes}|{Text}{next.Prefixes})", MatchesEmpty && next.MatchesEmpty);

    public RandomPattern Or(RandomPattern other) => new($"(?:{Text}|{other.Text})", $"(?:{Prefixes}|{other.Prefixes})", MatchesEmpty || other.MatchesEmpty);

    public RandomPattern Repeated(int min, int? max) => new($"(?:{Text}){{{min},{max}}}", $"(?:{Text}){{0,{max}}}{Prefixes}", MatchesEmpty || min == 0);

    public RandomPattern Knowing(string name, string text)
    {
        string Fill(string pattern) => pattern.Replace($@"a{{\k<{name}>}}", $"a{{{text.Length}}}", StringComparison.Ordinal)
            .Replace($@"\k<{name}>", Of(text).Text, StringComparison.Ordinal)
            .Replace($@"\p<{name}>", Of(text).Prefixes, StringComparison.Ordinal);
        return new(Fill(Text), Fill(Prefixes), MatchesEmpty);
    }

    private static string Escape(char unit) => char.IsAsciiLetterOrDigit(unit) || unit == '\uE000' ? unit.ToString() : $"\\u{(int)unit:X4}";
}
