using System.Diagnostics;
using Lexsmith.ColdStart;

// Takes the name of a pair, one of its sides and a file. Prints the nanoseconds that the first call takes.
var pair = Pair.All.Single(each => each.Name == args[0]);
var read = args[1] == nameof(Pair.Peer) ? pair.Peer : pair.Lexsmith;
var document = new Document(File.ReadAllText(args[2]));
var start = Stopwatch.GetTimestamp();
read(document);
var elapsed = Stopwatch.GetElapsedTime(start);
Console.WriteLine((long)elapsed.TotalNanoseconds);
