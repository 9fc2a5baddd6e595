using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Binding;

/// <summary>Names, numbered in the order of their first mention, each with at most one parent. Modes and categories are such.</summary>
/// <param name="what">What the names stand for, for messages.</param>
/// <param name="context">Where mistakes go.</param>
internal sealed class Hierarchy(string what, BindingContext context)
{
    public const int None = -1;

    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<string> _names = [];
    private readonly List<int> _parents = [];

    public IReadOnlyList<string> Names => _names;

    public int Find(string name) => _numbers.TryGetValue(name, out var number) ? number : None;

    public int ParentOf(int number) => _parents[number];

    public int DepthOf(int number) => _parents[number] == None ? 0 : DepthOf(_parents[number]) + 1;

    /// <summary>The number itself, and then its ancestors.</summary>
    public IEnumerable<int> Lineage(int number)
    {
        for (; number != None; number = _parents[number])
        {
            yield return number;
        }
    }

    public int Add(string name)
    {
        _names.Add(name);
        _parents.Add(None);
        return _numbers[name] = _names.Count - 1;
    }

    /// <summary>The name's number, which is new if it must be; <see cref="None"/> for an invalid name.</summary>
    public int Declare(Argument name) => Find(name.Text) is not None and var known ? known : context.CheckName(name, "a " + what) ? Add(name.Text) : None;

    /// <summary>The number of a name that must have been declared, or <see cref="None"/>.</summary>
    public int Resolve(Argument name)
    {
        if (Find(name.Text) == None)
        {
            context.ReportUnknown(SpecProblems.UnknownName, name, what, _names, $"Declare it with '{what} {Excerpt.Plain(name.Text)}'.", null, Fix.LineAtEnd(name.Place, $"{what} {name.Text}"));
        }

        return Find(name.Text);
    }

    /// <summary>Sets the parents, once all names are declared.</summary>
    public void Link(IEnumerable<(int Child, Argument Parent)> links)
    {
        var heights = new int[_names.Count];
        foreach (var (child, written) in links.Where(link => link.Child != None))
        {
            var parent = Resolve(written);
            if (parent == None || parent == _parents[child] || !MayLink(child, parent, written, heights[child]))
            {
                continue;
            }

            _parents[child] = parent;
            for (var each = child; _parents[each] != None; each = _parents[each])
            {
                heights[_parents[each]] = Math.Max(heights[_parents[each]], heights[each] + 1);
            }
        }
    }

    private bool MayLink(int child, int parent, Argument written, int height)
    {
        var (problem, message) =
            _parents[child] != None ? (SpecProblems.DeclaredTwice, $"'{_names[child]}' is based on '{_names[_parents[child]]}' already, and a {what} has one parent. Remove one of the two.")
            : Lineage(parent).Contains(child) ? (SpecProblems.CircularDefinition, $"This would make the {what} '{_names[child]}' its own ancestor. Remove one of the links.")
            : DepthOf(parent) + height >= Limits.Nesting ? (SpecProblems.TooLarge, $"A {what} can have at most {Limits.Nesting} ancestors. Base this one on an earlier one.")
            : (null, "");
        if (problem is not null)
        {
            context.Report(problem, written.Place, message);
        }

        return problem is null;
    }
}
