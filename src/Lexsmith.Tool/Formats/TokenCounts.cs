using Lexsmith.Tool.Lexing;

namespace Lexsmith.Tool.Formats;

/// <summary>How many tokens and characters each type of token had.</summary>
internal sealed class TokenCounts(IReadOnlyList<TokenType> types)
{
    private readonly long[] _tokens = new long[types.Count];
    private readonly long[] _characters = new long[types.Count];

    /// <summary>The types that occurred.</summary>
    public IEnumerable<TokenType> Types => types.Where(type => _tokens[type.Code] > 0);

    public void Add(in InputToken token)
    {
        _tokens[token.Type.Code]++;
        _characters[token.Type.Code] += token.Text.Length;
    }

    /// <summary>The kinds that occurred, the commonest first.</summary>
    public List<KindCount> ByKind() =>
    [
        .. Types
            .GroupBy(type => type.Kind, (kind, same) => new KindCount(kind, [.. same], same.Sum(type => _tokens[type.Code]), same.Sum(type => _characters[type.Code])))
            .OrderByDescending(count => count.Tokens)
            .ThenBy(count => count.Kind, StringComparer.Ordinal),
    ];

    public sealed record KindCount(string Kind, IReadOnlyList<TokenType> Types, long Tokens, long Characters);
}
