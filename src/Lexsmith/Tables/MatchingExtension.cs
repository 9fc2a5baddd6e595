namespace Lexsmith.Tables;

/// <summary>Reads the extension for context, long lookahead, joined matches and blocks into the automaton, rules and modes that it adds to.</summary>
internal static class MatchingExtension
{
    /// <returns>The group of each kind; none if no rule asks for the last token.</returns>
    public static int[] Read(ReadOnlySpan<byte> bytes, Dfa dfa, int kindCount, Rule[] rules, Mode[] modes)
    {
        var reader = new TableReader(bytes);
        var groupCount = reader.Number();
        var groups = Numbers(ref reader, groupCount > 1 ? kindCount : 0);
        dfa.Branches = reader.List(static (ref reader) => new Branch(new Lookahead(reader.Number(), reader.Flag()), reader.Number(), reader.Number()));
        for (var count = reader.Number(); count > 0; count--)
        {
            ReadRule(ref reader, rules[reader.Number()], rules);
        }

        foreach (var mode in modes)
        {
            mode.SetStarts(Numbers(ref reader, groupCount * Mode.PlaceCount));
            mode.AtEndRules = reader.List((ref reader) => rules[reader.Number()]);
        }

        return groups;
    }

    private static void ReadRule(ref TableReader reader, Rule rule, Rule[] rules)
    {
        var traits = (MatchingTraits)reader.Number();
        rule.IsMore = (traits & MatchingTraits.More) != 0;
        if ((traits & MatchingTraits.LaterChanges) != 0)
        {
            var changes = new ModeChange[1 + reader.Number()];
            for (var index = 0; index < changes.Length; index++)
            {
                changes[index] = index == 0 ? rule.Changes[0] : new ModeChange((ModeAction)reader.Number(), reader.Number());
            }

            rule.Changes = changes;
        }

        if ((traits & MatchingTraits.Conditions) != 0)
        {
            var (anchor, groups) = ((LinePlace)reader.Number(), Numbers(ref reader, reader.Number()));
            Lookahead[] both = [new(reader.Optional(), mustMatch: true), new(reader.Optional(), mustMatch: false)];
            rule.Conditions = new Conditions(anchor, groups, Array.FindAll(both, each => each.State >= 0));
        }

        if ((traits & MatchingTraits.Block) != 0)
        {
            var body = rule.BlockBody = rules[reader.Number()];
            body.Extent = new Extent.Block(reader.Flag() ? new Extent.BlockClose(reader.Number(), reader.Flag(), reader.Number(), new Followers(ref reader)) : null);
        }
    }

    private static int[] Numbers(ref TableReader reader, int count)
    {
        var numbers = new int[count];
        for (var index = 0; index < count; index++)
        {
            numbers[index] = reader.Number();
        }

        return numbers;
    }
}
