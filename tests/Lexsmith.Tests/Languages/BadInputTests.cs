namespace Lexsmith.Tests.Languages;

public class BadInputTests
{
    public static TheoryData<string> Specs => [.. Directory.GetFiles(Repository.PathOf("specs")).Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Specs))]
    public void Truncated_and_arbitrary_text_comes_back_whole(string spec)
    {
        var lexer = typeof(BadInputTests).Assembly.GetType($"Lexsmith.Tests.{spec.Replace("-", "")}Lexer", throwOnError: true, ignoreCase: true);
        var random = new Random(1);
        var pieces = "\" ' \"\"\" $\" @\" R\"( /* */ // # <a <script> </ <!-- > { } [ ] ( ) = : \\ \n \r \t 1 . e a & ; $$ 😀 \uD83D \0 \uFEFF".Split(' ').Append(" ").ToArray();
        var sample = string.Concat(random.GetItems(pieces, 3000));
        foreach (var text in Enumerable.Range(0, 400).Select(_ => sample.Substring(random.Next(4000), random.Next(60))).Append(sample))
        {
            var tokens = (System.Collections.IEnumerable)lexer.GetMethod("Tokenize").Invoke(null, [text, ScanOptions.KeepTrivia, null]);
            Assert.Equal(text, string.Concat(tokens.Cast<dynamic>().Select(token => (string)token.Text)));
        }
    }
}
