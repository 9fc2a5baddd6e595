using System.IO.Pipelines;
using Lexsmith;

// Counts the JSON tokens of a file or of standard input, from buffers that a PipeReader owns: dotnet run --project samples/Pipes -- FILE
var pipe = PipeReader.Create(args.Length > 0 ? File.OpenRead(args[0]) : Console.OpenStandardInput());
var feed = new TokenFeed();
using var tokens = JsonLexer.Read(feed);
var counts = new SortedDictionary<JsonLexer.TokenKind, long>();

for (var isComplete = false; !isComplete;)
{
    var result = await pipe.ReadAsync();
    foreach (var segment in result.Buffer)
    {
        feed.Write(segment.Span);
    }

    pipe.AdvanceTo(result.Buffer.End);
    isComplete = result.IsCompleted;
    if (isComplete)
    {
        feed.Complete();
    }

    // The loop ends when no further token is certain, and goes on from there next time.
    foreach (var token in tokens)
    {
        counts[token.Kind] = counts.GetValueOrDefault(token.Kind) + 1;
    }
}

await pipe.CompleteAsync();
foreach (var (kind, count) in counts)
{
    Console.WriteLine($"{kind} {count}");
}

[Lexer, ImportTokens("json")]
internal static partial class JsonLexer;
