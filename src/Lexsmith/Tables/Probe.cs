namespace Lexsmith.Tables;

/// <summary>
/// A pattern that is tried at one position.
/// If it refers to remembered text, it has an automaton of its own, with a class for each reference.
/// </summary>
internal sealed class Probe
{
    public readonly int Entry;

    /// <summary>Null if the entry is a state of the lexer's automaton.</summary>
    public readonly Dfa? Dfa;

    public readonly Reference[] References = [];

    public Probe(ref TableReader reader)
    {
        Entry = reader.Number();
        if (reader.Flag())
        {
            Dfa = new Dfa(ref reader);
            References = reader.List(static (ref reader) => new Reference(reader.Number(), reader.Number(), reader.Optional(), reader.Flag()));
        }
    }

    /// <summary>Stands for the text with a name or, unless <paramref name="Repeated"/> is -1, for that ASCII character as often as the text is long.</summary>
    public readonly record struct Reference(int Class, int Name, int Repeated, bool IgnoresCase);
}
