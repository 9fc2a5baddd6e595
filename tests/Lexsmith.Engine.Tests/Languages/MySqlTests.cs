using System.Globalization;
using System.Text;
using Lexsmith.Engine.Tests.Values;
using Xunit.Abstractions;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>
/// The mysql spec against a MariaDB server of the test's own. That shows no tokens, so each expression is also written anew from the spec's tokens,
/// with blanks between them, no comments, and strings in hexadecimal. The server must give both the same result.
/// </summary>
public class MySqlTests(ITestOutputHelper output)
{
    [NeedsFact("mariadbd")]
    public void Random_expressions_mean_what_their_tokens_do()
    {
        const string InStrings = @"a é 😀 '' """" \' \"" \\ \0 \b \n \r \t \Z \z \% \_ \q \é # -- /* ␣ " + "\n \\\n";
        const string InSums = "+1 -2 *3 --4 --␣+5\n --\t'\n #+6\n /*+7*/ /*␣/*␣*/ /*!+8*/ /*!40101␣+9*/ /*M!+10*/ /*M!100100+11*/ "
            + "/*m!+12*/ /*!999999␣+13*/ +.5 +1. +1e2 +1.5E-1 +0x1F +0b11 <=>1 <<1 !=2 &&1 +\\N +@a +@`b` +@@warning_count*0 ␣ \n";
        string[] expressions =
        [
            .. Language.RandomTexts(InStrings, 300).SelectMany(text => new[] { $"'{text}'", $"\"{text}\"" }),
            .. Language.RandomTexts(InSums, 1500).Select(text => "7" + text),
        ];

        var results = Evaluate([.. expressions, .. expressions.Select(Rewrite)]);

        var taken = Enumerable.Range(0, expressions.Length).Where(results.ContainsKey).ToList();
        Assert.Empty(taken.Where(index => results[index] != results.GetValueOrDefault(expressions.Length + index)).Select(index => expressions[index]));
        Assert.InRange(taken.Count, expressions.Length * 3 / 4, expressions.Length);
        output.WriteLine($"agreement: mysql {taken.Count} of {expressions.Length} expressions");
    }

    [NeedsFact("mariadbd")]
    public void Scripts_are_cut_into_the_statements_that_the_client_sends()
    {
        const string Pieces = "a END 1 .5 @v ; ; $ $$ $$ // / ;; | '$$' \"//\" `;;` /*$$;*/ #$$;\n --␣//;\n ␣ \n";
        string[] delimiters = [";", "$$", "//", ";;", "|", "ND", "0123456789abcdefg"];
        var script = string.Concat(Language.RandomTexts(Pieces, 400).Select((text, index) => delimiters[index % delimiters.Length] is var delimiter
            ? $"DELIMITER {delimiter}\nDO {text}\n{delimiter[..Math.Min(15, delimiter.Length)]}\n"
            : ""));

        var echoed = WithServer(socket => new Command("mariadb", "--no-defaults", $"--socket={socket}", "--force", "--batch", "--verbose")
        {
            Input = Encoding.ASCII.GetBytes(script),
        }.Run().Output.Split("--------------\n").Where((_, index) => index % 2 == 1).Select(WithoutBlanks).ToList());

        var (statements, endsAtSemicolon) = (new List<string> { "" }, true);
        foreach (var token in ReadToken.All("import mysql", script))
        {
            endsAtSemicolon = token.Kind == "Command" ? token.Text == "DELIMITER ;" : endsAtSemicolon;
            var isEnd = token.Kind is "Delimiter" or "Command" || (token.Kind == "Semicolon" && endsAtSemicolon);
            statements[^1] += isEnd ? "" : WithoutBlanks(token.Text);
            statements.AddRange(isEnd ? [""] : []);
        }

        Assert.Equal(echoed.Where(statement => statement != ""), statements.Where(statement => statement != ""));
        Assert.InRange(echoed.Count, 400, int.MaxValue);
    }

    private static string WithoutBlanks(string text) => string.Concat(text.Where(each => !char.IsWhiteSpace(each)));

    private static string Hex(string text) => Convert.ToHexString(Encoding.UTF8.GetBytes(text));

    private static string Rewrite(string expression) => string.Join(" ", ReadToken.All("import mysql", expression).Select(token => token.Kind switch
    {
        "String" => $"x'{Hex(token.Value)}'",
        "Number" => token.Shown,
        "Error" => "(",
        _ => token.Text,
    }));

    /// <summary>The rows of the statements that the server takes. They go in hexadecimal, so that the client cuts none of them.</summary>
    private static Dictionary<string, string> Ask(string socket, IEnumerable<string> statements) => new Command(
        "mariadb", "--no-defaults", $"--socket={socket}", "--force", "--batch", "--skip-column-names", "--default-character-set=utf8mb4")
    {
        Input = Encoding.ASCII.GetBytes(string.Concat(statements.Select(statement => $"EXECUTE IMMEDIATE _utf8mb4 x'{Hex(statement)}';\n"))),
    }.Run().Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('\t')).ToDictionary(row => row[0], row => row[1]);

    private static Dictionary<int, string> Evaluate(string[] expressions) =>
        WithServer(socket => Ask(socket, expressions.Select((expression, index) => $"SELECT {index}, HEX(CONCAT({expression}\n))")))
            .ToDictionary(pair => int.Parse(pair.Key, CultureInfo.InvariantCulture), pair => pair.Value);

    private static T WithServer<T>(Func<string, T> useSocket)
    {
        var folder = Directory.CreateTempSubdirectory();
        var socket = Path.Combine(folder.FullName, "socket");
        using var server = new Command(
            "mariadbd", "--no-defaults", $"--datadir={folder.FullName}", $"--socket={socket}", $"--user={Environment.UserName}",
            "--skip-networking", "--skip-grant-tables", "--skip-innodb", "--default-storage-engine=MyISAM").Start();
        try
        {
            Assert.True(SpinWait.SpinUntil(() => server.HasExited || File.Exists(socket), TimeSpan.FromMinutes(2)) && !server.HasExited);
            return useSocket(socket);
        }
        finally
        {
            server.Kill();
            server.WaitForExit();
            folder.Delete(recursive: true);
        }
    }
}
