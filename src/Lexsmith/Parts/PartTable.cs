using Lexsmith.Tables;

namespace Lexsmith.Parts;

/// <summary>The extension for parts. A part is a name that one or more groups have; a lexer numbers them across its rules.</summary>
internal sealed class PartTable
{
    private readonly Dictionary<int, PartProgram> _programs = [];

    private PartTable(ref TableReader reader)
    {
        JoinsMatches = reader.Flag();
        var sets = reader.List(static (ref reader) => new PartSet(ref reader));
        for (var count = reader.Number(); count > 0; count--)
        {
            _programs.Add(reader.Number(), new PartProgram(ref reader, sets));
        }
    }

    /// <summary>Whether the lexer has a <c>more</c> rule, so that a token may start before its own rule's match.</summary>
    public bool JoinsMatches { get; }

    /// <summary>Null for a lexer without named groups.</summary>
    public static PartTable? Of(LexerTables tables) => tables.Section(SectionTag.Parts, static (ref reader) => new PartTable(ref reader));

    /// <summary>Null for a rule without named groups.</summary>
    public PartProgram? ProgramOf(Rule rule) => _programs.TryGetValue(rule.Index, out var program) ? program : null;
}
