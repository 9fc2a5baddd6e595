using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Tables;

/// <summary>
/// Turns a rule's patterns into steps for the run time's search for parts; <see cref="PartOperation"/> says what each does.
/// Unlike the automaton, it keeps the order in which .NET tries things: an earlier option first, and one more repetition before one less.
/// </summary>
internal sealed class PartProgramBuilder
{
    private const int AcceptStep = 0;

    private readonly List<Step> _steps = [new(PartOperation.Accept, AcceptStep)];
    private readonly Numbering<string> _names = new();
    private readonly Numbering<Pattern.Group> _groups = new();
    private readonly Numbering<CodePointSet> _sets;
    private readonly int _offer;
    private readonly int _suffix;
    private int _rows;

    // How many repetitions whose body may be empty are around the steps that are being built.
    private int _emptyLoops;

    public PartProgramBuilder(Rule rule, IReadOnlyList<string> names, Numbering<CodePointSet> sets)
    {
        _sets = sets;
        foreach (var name in names)
        {
            _names.Of(name);
        }

        _offer = Build(rule.Offer, AcceptStep);
        _suffix = rule.Suffix is { HasGroups: true } suffix ? Build(suffix, AcceptStep) : -1;
    }

    public void Write(SectionWriter writer)
    {
        writer.List(_groups.Items, group => writer.List([.. Nested(group).Select(each => _names.Of(each.Name))], writer.Number));
        writer.Number(_offer);
        writer.Optional(_suffix);
        writer.Number(_rows);
        writer.List(_steps, step =>
        {
            writer.Number((int)step.Operation);
            writer.Number(step.Next);
            writer.Number(step.Operand);
            writer.Number(step.Row);
        });
    }

    /// <summary>A group, and those that are its whole body. They share their steps, so a program's size is bounded by its pattern's.</summary>
    private static IEnumerable<Pattern.Group> Nested(Pattern.Group outer)
    {
        for (var group = outer; group is not null; group = group.Body as Pattern.Group)
        {
            yield return group;
        }
    }

    /// <summary>Builds from the end, so that each step knows its successor.</summary>
    private int Build(Pattern pattern, int next) => pattern switch
    {
        Pattern.OneOf one => Add(new(PartOperation.Take, next, _sets.Of(one.Set))),
        Pattern.Group group => BuildGroup(group, next),
        Pattern.Sequence sequence => sequence.Parts.Reverse().Aggregate(next, (rest, part) => Build(part, rest)),
        Pattern.Choice choice => choice.Options.Reverse().Select(option => Build(option, next)).Aggregate((later, option) => Fork(option, later)),
        _ => BuildRepeat((Pattern.Repeat)pattern, next),
    };

    private int BuildGroup(Pattern.Group group, int next)
    {
        var number = _groups.Of(group);
        return Add(new(PartOperation.Open, Build(Nested(group).Last().Body, Add(new(PartOperation.Close, next, number))), number));
    }

    private int BuildRepeat(Pattern.Repeat repeat, int exit)
    {
        // The least number of turns is built here, so that the last one may end the loop by being empty, as each later one may.
        var turns = Math.Max(repeat.Min, 1);
        int first;
        if (repeat.Max is { } max)
        {
            first = max == 0 ? exit : Build(repeat.Body, exit);
            for (; max > turns; max--)
            {
                first = BuildTurn(repeat.Body, Fork(first, exit), exit);
            }
        }
        else if (repeat.Body is Pattern.OneOf one)
        {
            first = Build(one, Add(new(PartOperation.TakeRun, exit, _sets.Of(one.Set), _rows++)));
        }
        else
        {
            var loop = Fork(exit, exit);
            first = BuildTurn(repeat.Body, loop, exit);
            _steps[loop] = _steps[loop] with { Next = first };
        }

        for (; turns > 1; turns--)
        {
            first = Build(repeat.Body, first);
        }

        return repeat.Min == 0 ? Fork(first, exit) : first;
    }

    private int BuildTurn(Pattern body, int again, int exit)
    {
        if (!body.MatchesEmpty)
        {
            return Build(body, again);
        }

        _emptyLoops++;
        var first = Build(body, Add(new(PartOperation.EndTurn, again, exit)));
        _emptyLoops--;
        return Add(new(PartOperation.StartTurn, first));
    }

    // What follows a fork depends on how many of the turns around it are still empty, so it has a row for each count.
    private int Fork(int preferred, int other)
    {
        var step = Add(new(PartOperation.Fork, preferred, other, _rows));
        _rows += _emptyLoops + 1;
        return step;
    }

    private int Add(Step step)
    {
        _steps.Add(step);
        return _steps.Count - 1;
    }

    private readonly record struct Step(PartOperation Operation, int Next, int Operand = 0, int Row = 0);
}
