using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Applies the options that any rule takes.</summary>
internal sealed class RuleOptionBinder(ModeTable modes, BindingContext context)
{
    public List<string> Callbacks { get; } = [];

    public Rule Apply(Rule rule, GivenOption option) => option.Name switch
    {
        "trivia" or "keep" => rule with { IsTrivia = option.Name == "trivia" },
        "before" or "notbefore" => rule with { Lookahead = Narrow(rule.Lookahead, option) },
        "linestart" => rule with { Anchor = AnchorOf(option) },
        "shortest" => rule with { IsShortest = true },
        "push" => rule with { Action = ModeAction.Push, TargetMode = TargetOf(option) },
        "goto" => rule with { Action = ModeAction.GoTo, TargetMode = TargetOf(option) },
        "pop" => rule with { Action = ModeAction.Pop },
        "error" => rule with { ErrorMessage = option.Value.Text },
        "as" => rule with { ValueType = TypeOf(option.Value) },
        "raw" => rule with { Value = rule.Value | ValueOptions.Raw },
        "lowercase" => rule with { Value = rule.Value | ValueOptions.Lowercase },
        "intern" => rule with { Value = rule.Value | ValueOptions.Intern },
        "collapse" => rule with { Value = rule.Value | ValueOptions.Collapse },
        "trimstart" => rule with { TrimStart = option.Value.Text },
        "trimend" => rule with { TrimEnd = option.Value.Text },
        "call" => rule with { Callback = CallbackOf(option.Value) },
        _ => rule,
    };

    private Lookahead? Narrow(Lookahead? lookahead, GivenOption option)
    {
        if (SetParser.Parse(option.Value.Text, option.Value.Place, context.Diagnostics) is not { } set)
        {
            return lookahead;
        }

        var (allowed, allowsEnd) = lookahead ?? new(CodePointSet.All, AllowsEnd: true);
        return option.Name == "before" ? new(allowed.Intersect(set), AllowsEnd: false) : new(allowed.Except(set), allowsEnd);
    }

    private LinePlace AnchorOf(GivenOption option)
    {
        if (option.Arguments is [{ Text: not "blanks" } other])
        {
            var advice = Options.Find(other.Text) is null ? "Write 'linestart blanks', or just 'linestart'." : "Put a comma between two options.";
            context.Report(SpecProblems.WrongArguments, other.Place, $"'linestart' cannot take {Excerpt.Of(other.Text)}. {advice}");
        }

        return option.Arguments.Count == 0 ? LinePlace.Start : LinePlace.AfterBlanks;
    }

    private int TargetOf(GivenOption option) => Math.Max(0, modes.Hierarchy.Resolve(option.Value));

    private string? TypeOf(Argument type)
    {
        if (!Identifier.IsType(type.Text))
        {
            context.Report(SpecProblems.InvalidName, type.Place, $"{Excerpt.Of(type.Text)} is no type's name. Write one such as int, decimal or System.Guid.");
            return null;
        }

        return type.Text;
    }

    private int CallbackOf(Argument method)
    {
        if (!Callbacks.Contains(method.Text) && context.CheckName(method, "a method"))
        {
            Callbacks.Add(method.Text);
        }

        return Callbacks.IndexOf(method.Text);
    }
}
