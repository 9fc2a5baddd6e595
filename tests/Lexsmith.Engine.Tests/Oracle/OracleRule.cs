namespace Lexsmith.Engine.Tests.Oracle;

internal enum Rank
{
    Opener,
    Literal,
    Pattern,
    Number,
    Word,
    NewLine,
    Whitespace,
    Ordinary,
    AnyOrdinary,
}

/// <summary>Finds the end of a token from the end of its opener, and whether it was closed.</summary>
internal delegate (int End, bool IsClosed) Body(string text, int start, int openerEnd);

/// <summary>A rule as the oracle sees it, beside the statement that says the same to the compiler.</summary>
internal sealed record OracleRule(string Kind, Rank Rank, string Statement, RandomPattern Offer = null)
{
    public string[] Options { get; init; } = [];

    public bool IsTrivia { get; init; }

    public Body Body { get; init; }

    public RandomPattern Suffix { get; init; }

    public RandomPattern Until { get; init; }

    /// <summary>For words, white space and ordinary characters.</summary>
    public (string First, string Others) Sets { get; init; }

    public RandomPattern Before { get; init; }

    public RandomPattern NotBefore { get; init; }

    public OracleBlock Block { get; init; }

    public bool Has(string option) => Options.Contains(option);

    public string Argument(string option) => Options.FirstOrDefault(each => each.StartsWith(option + " ", StringComparison.Ordinal))?[(option.Length + 1)..];

    public OracleRule With(string option) => this with { Options = [.. Options, option] };

    public override string ToString() => Options.Length == 0 ? Statement : $"{Statement} -> {string.Join(", ", Options)}";
}

internal sealed record OracleMode(string Name, OracleMode Base, List<OracleRule> Rules, bool HasIndent, bool IsUnclosed)
{
    public IEnumerable<OracleRule> AllRules => Rules.Concat(Base?.AllRules ?? []);

    public override string ToString() =>
        $"mode {Name}{(Base is null ? "" : " : " + Base.Name)}{(IsUnclosed ? " -> unclosed \"open\"" : "")}\n{(HasIndent ? "indent\n" : "")}{string.Join("\n", Rules)}\n";
}
