using System.Collections.Concurrent;
using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;
using Lexsmith.Tokens;

namespace Lexsmith.Engine.Tests.Values;

/// <summary>A token with its values. A value that is refused is null.</summary>
/// <param name="Kind">The name of its kind.</param>
/// <param name="Text">Its text as written.</param>
/// <param name="Value">Its value as text.</param>
/// <param name="Number">Its value as a number.</param>
/// <param name="Shown">Its value as the tool shows it; or else <c>!</c>, the place and the reason.</param>
internal sealed record ReadToken(string Kind, string Text, string Value, double? Number, string Shown)
{
    private static readonly ConcurrentDictionary<string, TestLexer> Lexers = new();

    public bool IsFaulty => Kind == "Error" || Value is null;

    /// <summary>Scans a text as UTF-16, and checks that UTF-8 gives the same.</summary>
    public static List<ReadToken> All(string spec, string text, ScanOptions options = ScanOptions.None)
    {
        var definition = Lexers.GetOrAdd(spec, each => TestLexer.Of(each)).Definition;
        var tokens = All<char>(definition, text, options, units => units.ToString());
        Assert.Equal(tokens, All<byte>(definition, Encoding.UTF8.GetBytes(text), options, Encoding.UTF8.GetString));
        return tokens;
    }

    private static List<ReadToken> All<TUnit>(
        LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, Func<ReadOnlySpan<TUnit>, string> decode)
        where TUnit : unmanaged
    {
        var tokens = new List<ReadToken>();
        for (var scan = new SpanCursor<TUnit>(definition, text, options); scan.MoveNext();)
        {
            var token = scan.Current;
            var (value, number) = (token.Value.TryGet(out string read) ? read : null, token.Value.TryGet(out double parsed) ? parsed : (double?)null);
            tokens.Add(new(definition.Tables.Kinds[token.Kind].Name, decode(token.Text), value, number, Show(token.Value)));
        }

        return tokens;
    }

    private static string Show(TokenValue value)
    {
        try
        {
            return value.Display();
        }
        catch (LexerException error)
        {
            return "!" + error.Message;
        }
    }
}
