using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Lexsmith.Antlr.Tests.Oracle;
using Lexsmith.Antlr.Tests.Support;

namespace Lexsmith.Antlr.Tests.Classes;

/// <summary>ANTLR's class gives the same tokens and errors on <c>LexsmithLexer</c> as on <c>Lexer</c>, and its code sees the same.</summary>
public sealed class LexerTests
{
    private static readonly string LongText =
        string.Concat(Enumerable.Range(0, 60).Select(size => $"{Fixture.WithCode.Inputs[0]}*/{new string('w', size * size * 3)}\n"));

    [AntlrFact]
    public void A_grammar_for_each_feature_agrees() => Assert.All(Fixture.Written, trial => AssertAgrees(Fixture.EntryOf(trial)));

    [AntlrFact]
    public void Random_grammars_with_predicates_actions_and_recursion_agree()
    {
        var entries = Fixture.Lexers.Entries.FindAll(entry => !Fixture.Written.Contains(entry.Trial));
        Assert.InRange(entries.Count, Fixture.RandomCount * Seeds.Scale * 2 / 3, int.MaxValue);
        Assert.All(entries, AssertAgrees);
    }

    [AntlrFact]
    public void Long_input_agrees_on_every_kind_of_stream()
    {
        var entry = Fixture.EntryOf(Fixture.WithCode);
        AssertAgrees(entry, () => CharStreams.fromString(LongText));
        AssertAgrees(entry, () => new UpperCaseStream(LongText));
        AssertAgrees(entry, () => new UnbufferedCharStream(new StringReader("let a<b>")), lexer => lexer.TokenFactory = new CommonTokenFactory(copyText: true));
    }

    [AntlrFact]
    public void A_caller_can_seek_reset_and_change_the_stream_or_the_mode()
    {
        Action<Lexer>[] steps =
        [
            lexer => lexer.InputStream.Seek(9000),
            lexer => lexer.Reset(),
            lexer => lexer.PushMode(1),
            lexer => lexer.SetInputStream(new AntlrInputStream("other <text>")),
            lexer => lexer.Interpreter.ClearDFA(),
        ];
        Assert.All(steps, step => AssertAgrees(Fixture.EntryOf(Fixture.WithCode), () => new AntlrInputStream(LongText[..10_000]), lexer =>
        {
            lexer.NextToken();
            step(lexer);
        }));
    }

    [AntlrFact]
    public void A_simulator_of_the_users_own_class_gets_every_character() =>
        AssertAgrees(Fixture.EntryOf(Fixture.WithCode), () => new AntlrInputStream("one two"), lexer =>
            typeof(Lexer).GetProperty(nameof(Lexer.Interpreter)).SetValue(lexer, new WideColumns(lexer)));

    [AntlrFact]
    public void The_tables_are_not_used_for_another_network()
    {
        var other = Fixture.Lexers.NewLexer(Fixture.EntryOf(Fixture.WithParser), isOurs: false, null, TextWriter.Null).Interpreter;
        AssertAgrees(Fixture.EntryOf(Fixture.WithCode), () => new AntlrInputStream("a+b c"), lexer =>
            typeof(Lexer).GetProperty(nameof(Lexer.Interpreter)).SetValue(lexer, new LexerATNSimulator(lexer, other.atn, other.decisionToDFA, null)));
    }

    [AntlrFact]
    public void The_simulator_gets_only_the_tokens_that_the_tables_cannot_decide()
    {
        Assert.Equal(0, CountConsumed("word Étoile <tag>/* a / b /* c */ */\n"));
        Assert.Equal(3, CountConsumed("word <😀😀😀>"));
    }

    /// <summary>How many characters ANTLR's simulator takes for the tokens of a text, which it does one by one.</summary>
    private static int CountConsumed(string text)
    {
        var stream = new CountingStream(text + "last");
        var lexer = Fixture.Lexers.NewLexer(Fixture.EntryOf(Fixture.WithCode), isOurs: true, stream, TextWriter.Null);
        while (stream.Index < stream.Size - "last".Length)
        {
            lexer.NextToken();
        }

        return stream.Consumed;
    }

    private static void AssertAgrees(GeneratedLexers.Entry entry)
    {
        foreach (var input in entry.Trial.Inputs.Take(60 * Seeds.Scale))
        {
            AssertAgrees(entry, () => CharStreams.fromString(input));
            AssertAgrees(entry, () => new AntlrInputStream(input));
        }
    }

    private static void AssertAgrees(GeneratedLexers.Entry entry, Func<ICharStream> input, Action<Lexer> prepare = null)
    {
        var (expected, actual) = (Run(entry, isOurs: false, input(), prepare), Run(entry, isOurs: true, input(), prepare));
        if (expected != actual)
        {
            var (theirs, ours) = expected.Split('\n').Zip(actual.Split('\n')).First(lines => lines.First != lines.Second);
            Assert.Fail($"ANTLR:    {theirs}\nLexsmith: {ours}\n{entry.Trial}\nOn <{input()}>");
        }
    }

    private static string Run(GeneratedLexers.Entry entry, bool isOurs, ICharStream input, Action<Lexer> prepare)
    {
        using var log = new StringWriter();
        var lexer = Fixture.Lexers.NewLexer(entry, isOurs, input, log);
        prepare?.Invoke(lexer);
        try
        {
            for (var ends = 0; ends < 2;)
            {
                var token = lexer.NextToken();
                log.WriteLine($"{token} {token.TokenSource == lexer} {token.InputStream == lexer.InputStream}");
                ends += token.Type == TokenConstants.EOF ? 1 : 0;
            }
        }
        catch (Exception failure) when (failure is TimeoutException or InvalidOperationException or ArgumentException or NotSupportedException)
        {
            // ANTLR throws at an empty stack of modes, at an error with half of a pair, and for text that an unbuffered stream has dropped.
            log.WriteLine(failure.GetType());
        }

        return log + "end";
    }

    private sealed class WideColumns(Lexer lexer) : LexerATNSimulator(lexer, lexer.Atn, lexer.Interpreter.decisionToDFA, null)
    {
        public override void Consume(ICharStream input)
        {
            base.Consume(input);
            Column++;
        }
    }

    private sealed class CountingStream(string text) : CodePointCharStream(text)
    {
        public int Consumed { get; private set; }

        public override void Consume()
        {
            base.Consume();
            Consumed++;
        }

        public override void Seek(int index) => p = index;
    }
}
