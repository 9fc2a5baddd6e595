using System.Runtime.CompilerServices;
using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>What a thread keeps for its next scan holds nothing of the user's and nothing large, and input cannot pile up without a limit.</summary>
public class RetentionTests
{
    private static readonly TestLexer Lexer = TestLexer.Of(
        "whitespace [ ]\nnewline\nsymbols @ -> more\nword [a-z] -> call Keep",
        TokenCallbacks.Create((ref TokenMatch<Numbered, Numbered> match) => match.State = match.Text is "set" ? t_toSet : match.State));

    [ThreadStatic]
    private static object t_toSet;

    public static IEnumerable<object[]> Scans =>
        from way in new[] { "Scan", "cursor", "steered cursor", "list", "edit", "ScanLine", "reader" }
        from count in new[] { 1, 5000 }
        from isSetByCallback in new[] { false, true }
        select new object[] { way, count, isSetByCallback };

    [Theory]
    [MemberData(nameof(Scans))]
    public void The_state_of_callbacks_is_let_go(string way, int count, bool isSetByCallback) => AssertCollected(() =>
    {
        var (text, state) = (Texts.Repeat(isSetByCallback ? "set @b " : "a @b ", count), t_toSet = new object());
        var (first, line) = (isSetByCallback ? null : state, default(ScanLineState));
        var cursor = new SpanCursor<char>(Lexer.Definition, text, default, way is "cursor" ? first : null);
        switch (way)
        {
            case "Scan":
                for (var scan = new SpanScanner<char>(Lexer.Definition, text, default, first); scan.MoveNext();)
                {
                }

                break;
            case "cursor":
                cursor.Peek(count);
                break;
            case "steered cursor":
                cursor.CallbackState = first;
                cursor.SkipTrivia();
                break;
            case "list" or "edit":
                var list = StoredTokens.TokenizeMemory<UntypedToken>(Lexer.Definition, text.AsMemory(), default, null, default, first);
                _ = way == "edit" ? list.Edit(0, 0, " ") : list;
                break;
            case "ScanLine":
                LineScans.Scan<Numbered>(Lexer.Definition, text, ref line, default, isLast: false, first);
                LineScans.Scan<Numbered>(Lexer.Definition, "@", ref line, default, isLast: true);
                break;
            default:
                using (var reader = new UntypedReader(StoredTokens.Read(Lexer.Definition, text, default, null)) { CallbackState = first })
                {
                    reader.Take();
                    Assert.Same(state, reader.CallbackState);
                }

                break;
        }

        t_toSet = null;
        return state;
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_room_of_a_far_look_by_a_cursor_is_let_go(bool isRaw) => AssertCollected(() =>
    {
        var cursor = new SpanCursor<byte>(Lexer.Definition, Encoding.UTF8.GetBytes(Texts.Repeat("a ", 500_000)), default);
        Assert.Equal('a', isRaw ? cursor.PeekChar(900_000) : cursor.Peek(450_000).Text[0]);
        return cursor.Mark().Place.Tokens.Queue;
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_room_of_a_far_look_by_a_reader_is_let_go(bool isRaw) => AssertCollected(() =>
    {
        var list = StoredTokens.TokenizeUtf8<UntypedToken>(Lexer.Definition, Encoding.UTF8.GetBytes(Texts.Repeat("a ", 500_000)), default, null, default);

        // The reader rents the queue that was given back last.
        var queue = QueuePool.Rent(Lexer.Definition, default, callbackState: null);
        QueuePool.Return(queue);
        using var reader = new UntypedReader(StoredTokens.Read(list));
        Assert.Equal('a', isRaw ? reader.PeekChar(900_000) : reader.Peek(450_000).Inner.Text[0]);
        return queue;
    });

    [Theory]
    [InlineData(1, 986_896)]
    [InlineData(1008, 16_385)]
    public void Blocks_that_wait_for_a_line_end_that_never_comes_meet_a_limit(int tagLength, int expectedCount)
    {
        var lexer = TestLexer.Of("whitespace [ ]\nnewline\nblock Text = /<<(?<tag>[A-Z]+)/ \"{}\"");
        var (feed, count) = (new TokenFeed(), 0);
        var piece = Texts.Repeat($"<<{new string('A', tagLength)} ", 100);
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, feed, default, null));

        var error = Assert.Throws<LexerException>(() =>
        {
            while (count < 2 * expectedCount)
            {
                for (feed.Write(piece); reader.MoveNext(); count++)
                {
                }
            }
        });
        Assert.Equal($"1:{(expectedCount * (tagLength + 3)) + 1}: too many blocks have been opened on this line and wait for their bodies", error.Message);
        Assert.Equal(expectedCount, count);
    }

    private static void AssertCollected(Func<object> scan)
    {
        var left = Run(scan);
        GC.Collect();
        Assert.False(left.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Run(Func<object> scan) => new(scan());
}
