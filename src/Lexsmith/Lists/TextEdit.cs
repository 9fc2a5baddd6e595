namespace Lexsmith.Lists;

/// <summary>A range of a text and what replaces it.</summary>
internal readonly record struct TextEdit(int Start, int RemovedLength, string Inserted)
{
    public int OldEnd => Start + RemovedLength;

    public int Growth => Inserted.Length - RemovedLength;
}
