using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>
/// The body of an ANTLR lexer rule. Unlike a <see cref="Pattern"/> it can call rules, loop lazily and match the end of input,
/// and the order of its options matters. Parts may be shared.
/// </summary>
internal abstract class Term
{
    private Term(params IReadOnlyList<Term> children)
    {
        Children = children;
        Size = Math.Min(int.MaxValue, 1 + children.Sum(child => child.Size));
        Depth = children.Count == 0 ? 0 : 1 + children.Max(child => child.Depth);
    }

    public static Term Empty { get; } = new Sequence([]);

    public static Term Never { get; } = new Choice([]);

    public static Term EndOfInput { get; } = new End();

    public IReadOnlyList<Term> Children { get; }

    /// <summary>Its nodes, with shared ones counted each time and calls not followed.</summary>
    public long Size { get; }

    public int Depth { get; }

    /// <summary>Itself and all its parts, without following calls.</summary>
    public IEnumerable<Term> Nodes
    {
        get
        {
            for (var pending = new Stack<Term>([this]); pending.Count > 0;)
            {
                var node = pending.Pop();
                yield return node;
                for (var index = node.Children.Count - 1; index >= 0; index--)
                {
                    pending.Push(node.Children[index]);
                }
            }
        }
    }

    public IEnumerable<string> Calls => Nodes.OfType<Call>().Select(call => call.Name);

    /// <summary>Input never yields a surrogate, so no set here holds one.</summary>
    public static Term Of(CodePointSet set) =>
        (set.Ranges is [{ Last: < 0xD800 }] ? set : set.Except(CodePointSet.Surrogates)) is { IsEmpty: false } members ? new Chars(members) : Never;

    public static Term Of(string text) => Concat(CodePoints.Of(text).Select(each => Of(CodePointSet.Of(each))));

    public static Term Star(Term body) => body == Never || body == Empty ? Empty : new Loop(body, isOptional: true, repeats: true);

    public static Term Concat(params IEnumerable<Term> parts) => parts.SelectMany(part => part is Sequence ? part.Children : [part]).ToList() switch
    {
        [] => Empty,
        [var only] => only,
        var all => all.Contains(Never) ? Never : new Sequence(all),
    };

    /// <summary>The options in order. Neighbours that are sets become one, which changes no preference.</summary>
    public static Term Either(params IEnumerable<Term> options)
    {
        var all = new List<Term>();
        foreach (var option in options.SelectMany(option => option is Choice ? option.Children : [option]))
        {
            if (option is Chars next && all is [.., Chars last])
            {
                all[all.Count - 1] = new Chars(last.Set.Union(next.Set));
            }
            else
            {
                all.Add(option);
            }
        }

        return all switch { [] => Never, [var only] => only, _ => new Choice(all) };
    }

    /// <summary>The same term with each leaf replaced.</summary>
    public Term Replace(Func<Term, Term> replace) => this switch
    {
        Sequence => Concat(Children.Select(child => child.Replace(replace))),
        Choice => Either(Children.Select(child => child.Replace(replace))),
        Loop loop when loop.Body.Replace(replace) is var body => body == Never && !loop.IsLazy ? (loop.IsOptional ? Empty : Never) : new Loop(body, loop.IsOptional, loop.Repeats, loop.IsLazy),
        _ => replace(this),
    };

    /// <summary>One code point of a set.</summary>
    public sealed class Chars(CodePointSet set) : Term
    {
        public CodePointSet Set => set;
    }

    /// <summary>A set before it is known whether case counts. <see cref="RuleBook"/> makes it <see cref="Chars"/>.</summary>
    public sealed class Written(WrittenSet set) : Term
    {
        public WrittenSet Set => set;
    }

    public sealed class Call(string name) : Term
    {
        public string Name => name;
    }

    public sealed class Sequence(IReadOnlyList<Term> parts) : Term(parts);

    public sealed class Choice(IReadOnlyList<Term> options) : Term(options);

    /// <summary><c>?</c> is optional, <c>+</c> repeats, and <c>*</c> is both.</summary>
    public sealed class Loop(Term body, bool isOptional, bool repeats, bool isLazy = false) : Term(body)
    {
        public Term Body => Children[0];

        public bool IsOptional => isOptional;

        public bool Repeats => repeats;

        public bool IsLazy => isLazy;
    }

    private sealed class End : Term;
}
