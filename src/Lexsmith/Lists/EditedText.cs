using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>The text after an edit, from some position on. It is put together only as far as the scan needs, since the rest stays in shared chunks.</summary>
internal sealed class EditedText
{
    private readonly ChunkTable _old;
    private readonly TextEdit _edit;

    public EditedText(ChunkTable old, TextEdit edit, int start)
    {
        (_old, _edit, Start) = (old, edit, start);
        FullLength = old.TextLength + edit.Growth - start;
        Buffer = FullLength == edit.Inserted.Length ? edit.Inserted.AsMemory() : default;
    }

    /// <summary>The position in the whole text of index 0.</summary>
    public int Start { get; }

    /// <summary>The length from <see cref="Start"/> to the end of the whole text.</summary>
    public int FullLength { get; }

    public ReadOnlyMemory<char> Buffer { get; private set; }

    public bool IsComplete => Buffer.Length == FullLength;

    /// <summary>Makes at least so much available, or all there is. It at least doubles, so the copying stays linear.</summary>
    public void Extend(long length)
    {
        if (length <= Buffer.Length || IsComplete)
        {
            return;
        }

        var inserted = _edit.Inserted.AsSpan();
        var before = _edit.Start - Start;
        var buffer = Arrays.Uninitialized<char>((int)Math.Min(Math.Max(length, Buffer.Length * 2L), FullLength));
        var rest = buffer.AsSpan();
        _old.CopyText(Start, Take(ref rest, before));
        var middle = Take(ref rest, inserted.Length);
        inserted[..middle.Length].CopyTo(middle);
        _old.CopyText(_edit.OldEnd, rest);
        Buffer = buffer;
    }

    private static Span<char> Take(ref Span<char> rest, int length)
    {
        var part = rest[..Math.Min(length, rest.Length)];
        rest = rest[part.Length..];
        return part;
    }
}
