using Parser;

// Parses a settings file, and reports every mistake in it: dotnet run --project samples/Parser -- FILE
const string Example = """
    server {
        port = 8080;
        hosts = ["a.example", "b.example"];
        timeout 30;
        limit = 99999999999;
    }
    """;
using var tokens = args.Length > 0 ? SettingsLexer.Open(args[0]) : SettingsLexer.Read(Example, sourceName: "example.conf");
var parser = new SettingsParser(tokens);
parser.ParseAll();
foreach (var (name, value) in parser.Settings)
{
    Console.WriteLine($"{name} = {value}");
}

parser.Mistakes.ForEach(mistake => Console.WriteLine(mistake.Message));
return parser.Mistakes.Count == 0 ? 0 : 1;
