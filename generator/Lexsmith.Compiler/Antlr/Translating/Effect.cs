using System.Globalization;
using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>What follows from a match: a rule's commands, worked out. Names are ANTLR's.</summary>
internal sealed record Effect(string Kind)
{
    public bool IsMore { get; init; }

    public bool IsSkipped { get; init; }

    public int Channel { get; init; }

    public Specs.EquatableList<(ModeAction Action, string? Mode)> Changes { get; init; } = new([]);

    public static Effect Of(LexerRule rule, MergedGrammar grammar)
    {
        var effect = rule.Commands.Aggregate(new Effect(rule.Name.Text), (sum, command) => sum.With(command, grammar));
        return effect is { IsMore: true, Channel: not 0 }
            ? throw new RefusalException(AntlrProblems.NoCounterpart, "A rule with 'more' cannot choose the channel of the token that it joins. Put 'channel' on the rule that ends that token.")
            : effect;
    }

    /// <summary>The effect of those commands of a refused rule that can be carried over.</summary>
    public static Effect OfRefused(LexerRule rule, MergedGrammar grammar) => rule.Commands.Aggregate(new Effect(rule.Name.Text), (sum, command) =>
    {
        try
        {
            return sum.With(command, grammar);
        }
        catch (RefusalException)
        {
            return sum;
        }
    });

    public Effect Then(ModeAction action, string? mode = null) => this with { Changes = new([.. Changes, (action, mode)]) };

    /// <summary>The mode that is current afterwards; null if it comes off the stack.</summary>
    public string? ModeAfter(string mode)
    {
        var modes = new Stack<string?>([mode]);
        foreach (var (action, target) in Changes)
        {
            if (action != ModeAction.Push)
            {
                modes.Pop();
            }

            if (action != ModeAction.Pop || modes.Count == 0)
            {
                modes.Push(target);
            }
        }

        return modes.Peek();
    }

    /// <summary>Finds a name, or a number, among names that are numbered from <paramref name="first"/> on.</summary>
    private static string Find(string argument, List<string> names, int first, string what) =>
        names.Contains(argument) ? argument
        : NumberOf(argument) - first is { } index and >= 0 && index < names.Count ? names[index]
        : throw Unknown(argument, names, what);

    private static int ChannelOf(string argument, List<string> channels) => argument switch
    {
        "DEFAULT_TOKEN_CHANNEL" => 0,
        "HIDDEN" => 1,
        _ => channels.IndexOf(argument) is >= 0 and var index ? index + 2 : NumberOf(argument) ?? throw Unknown(argument, [.. channels, "HIDDEN"], "channel"),
    };

    private static int? NumberOf(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number < int.MaxValue ? number : null;

    private static RefusalException Unknown(string name, List<string> names, string what) =>
        new(AntlrProblems.InvalidRule, $"The grammar has no {what} {Excerpt.Of(name)}. {NearName.Hint(name, names, "Declare it, or name one that it has.")}");

    /// <summary>Of <c>skip</c>, <c>more</c> and <c>type</c>, the last one counts.</summary>
    private Effect With(Command command, MergedGrammar grammar) => command switch
    {
        ("skip", null) => this with { IsSkipped = true, IsMore = false },
        ("more", null) => this with { IsSkipped = false, IsMore = true },
        ("type", "EOF") => throw new RefusalException(AntlrProblems.NoCounterpart, "A rule cannot end the input early. Give it a type of its own, and stop reading at that."),
        ("type", { } type) => this with { IsSkipped = false, IsMore = false, Kind = Find(type, grammar.Vocabulary, 1, "token") },
        ("channel", { } channel) => this with { Channel = ChannelOf(channel, grammar.Channels) },
        ("mode", { } mode) => Then(ModeAction.GoTo, Find(mode, grammar.Modes, 0, "mode")),
        ("pushMode", { } mode) => Then(ModeAction.Push, Find(mode, grammar.Modes, 0, "mode")),
        ("popMode", null) => Then(ModeAction.Pop),
        _ => throw new RefusalException(
            AntlrProblems.InvalidRule, $"{Excerpt.Of(command.Name)} is no command in this form, and case counts. Write skip, more, popMode, type(X), channel(X), mode(X) or pushMode(X)."),
    };
}
