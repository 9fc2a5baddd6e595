using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>
/// The text after an edit, from some position on. It is put together only as far as the scan needs, since the rest stays in shared chunks.
/// A first scan sees its text as inserted into an empty one, which copies nothing.
/// </summary>
internal sealed class EditedText
{
    private readonly ChunkTable _old;
    private readonly TextEdit _edit;

    public EditedText(TextMemory whole)
        : this(ChunkTable.Empty, new TextEdit(0, 0, whole), 0)
    {
    }

    public EditedText(ChunkTable old, TextEdit edit, int start)
    {
        (_old, _edit, Start) = (old, edit, start);
        FullLength = old.TextLength + edit.Growth - start;
        Buffer = FullLength == edit.Inserted.Length ? edit.Inserted : edit.Inserted[..0];
    }

    /// <summary>The position in the whole text of index 0.</summary>
    public int Start { get; }

    /// <summary>The length from <see cref="Start"/> to the end of the whole text.</summary>
    public int FullLength { get; }

    public TextMemory Buffer { get; private set; }

    public bool IsComplete => Buffer.Length == FullLength;

    /// <summary>Makes at least so much available, or all there is. It at least doubles, so the copying stays linear.</summary>
    public void Extend(long length)
    {
        if (length > Buffer.Length && !IsComplete)
        {
            Buffer = Buffer.CreateBuffer((int)Math.Min(Math.Max(length, Buffer.Length * 2L), FullLength));
            var before = Math.Min(_edit.Start - Start, Buffer.Length);
            _old.CopyText(Start, Buffer[..before]);
            _old.CopyText(_edit.OldEnd, _edit.Inserted.CopyTo(Buffer[before..]));
        }
    }

    public LexerException CreateError(int index, string reason, string? sourceName)
    {
        var whole = new EditedText(_old, _edit, 0);
        whole.Extend(int.MaxValue);
        return whole.Buffer.IsUtf8
            ? LineWindow.CreateError(whole.Buffer.Bytes, Start + index, reason, sourceName)
            : LineWindow.CreateError(whole.Buffer.Chars, Start + index, reason, sourceName);
    }
}
