using System.CommandLine;
using System.Text.RegularExpressions;
using Lexsmith.Benchmarks;
using Lexsmith.Benchmarks.Groups;

var corpus = new Option<string>("--corpus") { Description = "The folder of real files", DefaultValueFactory = _ => Repository.Corpus, Recursive = true };
var documents = new Option<string>("--documents")
{
    Description = "The folder of inputs for the hand-written lexers",
    DefaultValueFactory = _ => Path.GetFullPath(Repository.CorpusPathOf("../hand-written/data")),
    Recursive = true,
};
var rows = new Option<string>("--rows") { Description = "A regular expression for the rows to time", DefaultValueFactory = _ => "", Recursive = true };
var seconds = new Option<int>("--seconds")
{
    Description = "How long the rounds go on after the first. With 0, the run only shows that every row works",
    DefaultValueFactory = _ => 30,
    Recursive = true,
};

var root = new RootCommand("Checks that the lexers of a group agree, times them, and prints a Markdown table.") { corpus, documents, rows, seconds };
Add("generators", "MB/s, and Lexsmith's time divided by the best peer's", given => Generators.Cells(new(given.GetValue(corpus)), Rows(given)));
Add("hand-written", "Lexsmith's time divided by the peer's", given => WarmPairs.Cells(given.GetValue(documents)));
Add("first-call", "The first call in ms: the peer, Lexsmith", given => FirstCall.Cells(given.GetValue(documents)));
Add("costs", "The time divided by that of a plain `Scan`", given => Costs.Cells(new(given.GetValue(corpus))));
Add("worst", "The time on hostile input, divided by the time", _ => WorstCases.Cells());
Add("antlr", "Times the speed of ANTLR's C# lexer", given => AntlrGrammar.Cells(new(given.GetValue(corpus))));
return root.Parse(args).Invoke();

Regex Rows(ParseResult given) => new(given.GetValue(rows), RegexOptions.IgnoreCase);

void Add(string name, string title, Func<ParseResult, IEnumerable<Cell>> group)
{
    var command = new System.CommandLine.Command(name, title);
    command.SetAction(given =>
    {
        List<Cell> cells = [.. group(given).Where(cell => Rows(given).IsMatch(cell.Row))];
        if (cells.Count == 0)
        {
            Console.Error.WriteLine("No row can run. Check --rows, the folders of inputs, and that the peers' tools are installed.");
            return 1;
        }

        var times = Rounds.BestTimes([.. cells.SelectMany(cell => cell.Jobs).Distinct()], TimeSpan.FromSeconds(given.GetValue(seconds)));
        Console.WriteLine(Cell.Table(title, cells, times));
        return 0;
    });
    root.Add(command);
}
