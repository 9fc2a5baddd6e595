using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Text;

namespace Lexsmith.Dynamic;

/// <summary>What an enum is to a generated lexer: names and their numbers.</summary>
internal sealed class NameList
{
    private readonly string _noun;
    private readonly Dictionary<string, int> _numbers;

    public NameList(string noun, IEnumerable<string> names)
    {
        (_noun, Names) = (noun, [.. names]);
        _numbers = Enumerable.Range(0, Names.Count).ToDictionary(number => Names[number]);
    }

    public IReadOnlyList<string> Names { get; }

    public int NumberOf(string name) => _numbers.TryGetValue(Argument.NotNull(name), out var number)
        ? number
        : throw new ArgumentException($"The lexer has no {_noun} {Excerpt.Of(name)}. {NearName.Hint(name, Names, $"It has {(Names.Count == 0 ? "none" : Excerpt.List(Names))}.")}", nameof(name));
}
