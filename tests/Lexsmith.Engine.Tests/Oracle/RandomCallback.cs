using Lexsmith.Compiler.Grammars;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>What the callback of random specs does with a match: a little of everything, by a hash of all that it can see.</summary>
internal sealed record RandomCallback(int Resize = 0, string Kind = null, string Failure = null, string[] Changes = null, object State = null)
{
    public const string Name = "Randomly";
    public const string GivenKind = "Called";

    private enum Number;

    /// <summary>The text is in the oracle's alphabet. The column and last kind are asked for only now and then, since the product finds them lazily.</summary>
    public static RandomCallback Decide(string text, int next, object state, int? column, string previousKind)
    {
        var hash = $"{text}{next}{state}{column}{previousKind}".Aggregate(7, (sum, unit) => ((sum * 31) + unit) % 10007);
        return (hash % 24) switch
        {
            0 => new(Resize: -1),
            1 => new(Resize: 2, Kind: GivenKind),
            2 => new(Failure: $"failure {hash}"),
            3 => new(Changes: ["goto Main", "push Main"]),
            4 => new(Changes: ["pop", "pop"]),
            5 => new(State: hash % 3),
            < 14 => new(Kind: GivenKind),
            _ => new(),
        };
    }

    public static bool AsksForContext(string text) => text[^1] % 3 == 0;

    /// <summary>The same callback for the product; null for a grammar that does not call it.</summary>
    public static TokenCallbacks For(Grammar grammar)
    {
        var kinds = grammar.Kinds.Select(kind => kind.Name).ToList();
        return grammar.Callbacks is not [Name] ? null : TokenCallbacks.Create((ref TokenMatch<Number, Number> match) =>
        {
            var text = match.Text.ToString().Replace("😀", "\uE000", StringComparison.Ordinal);
            var (next, asks) = (match.Peek(1) is 0x1F600 ? 0xE000 : match.Peek(1), AsksForContext(text));
            var plan = Decide(text, next, match.State, asks ? match.Column : null, asks ? kinds[(int)match.PreviousKind] : null);
            plan.Apply(ref match, (Number)kinds.IndexOf(GivenKind));
        });
    }

    private void Apply(ref TokenMatch<Number, Number> match, Number givenKind)
    {
        match.Extend(Math.Max(0, Resize));
        try
        {
            match.Shorten(Math.Max(0, -Resize));
        }
        catch (ArgumentOutOfRangeException)
        {
            // A match of one code point stays as it is.
        }

        match.Kind = Kind is null ? match.Kind : givenKind;
        match.State = State ?? match.State;
        if (Failure is not null)
        {
            match.Fail(Failure);
        }

        foreach (var change in Changes ?? [])
        {
            switch (change)
            {
                case "pop":
                    match.Pop();
                    break;
                case "push Main":
                    match.Push(default);
                    break;
                default:
                    match.GoTo(default);
                    break;
            }
        }
    }
}
