namespace Lexsmith.Tables;

/// <summary>A set of rules that apply together. Each list of rules is a string with a word for each rule's index.</summary>
internal sealed class Mode(TableReader reader)
{
    public const int Main = 0;

    public readonly bool HasIndent = reader.Flag();

    /// <summary>The outcome of input that ends inside this mode, or 0.</summary>
    public readonly ushort UnclosedCode = (ushort)reader.Number();

    /// <summary>The rules that can give a token at the end of input.</summary>
    public readonly string AtEndRules = reader.Text();

    /// <summary>The rules that change the mode.</summary>
    public readonly string ChangingRules = reader.Text();

    /// <summary>The rules whose offers are made beside the automaton: <c>until</c> and <see cref="Extent.Recall"/>, with those that cut first.</summary>
    public readonly string UntilRules = reader.Text();

    /// <summary>In a mode with such rules, all its rules, with the winner of a tie first.</summary>
    public readonly string Ranking = reader.Text();
}

/// <summary>What happens to the mode after a token.</summary>
internal readonly struct ModeChange(ModeAction action, int target)
{
    public readonly ModeAction Action = action;

    /// <summary>The mode that a push or goto enters.</summary>
    public readonly int Target = target;
}
