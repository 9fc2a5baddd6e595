using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>A range of a text and what replaces it, in the text's encoding.</summary>
internal readonly record struct TextEdit(int Start, int RemovedLength, TextMemory Inserted)
{
    public int OldEnd => Start + RemovedLength;

    public int Growth => Inserted.Length - RemovedLength;
}
