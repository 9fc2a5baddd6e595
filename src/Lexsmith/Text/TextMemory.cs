using System.Runtime.InteropServices;

namespace Lexsmith.Text;

/// <summary>Text that outlives a call, in UTF-16 or UTF-8. Indexes and lengths count the units of its encoding.</summary>
internal readonly struct TextMemory
{
    private readonly ReadOnlyMemory<char> _chars;
    private readonly ReadOnlyMemory<byte> _bytes;

    public TextMemory(ReadOnlyMemory<char> chars) => _chars = chars;

    public TextMemory(ReadOnlyMemory<byte> utf8) => (_bytes, IsUtf8) = (utf8, true);

    public bool IsUtf8 { get; }

    public int Length => _chars.Length + _bytes.Length;

    /// <summary>The units of UTF-16; empty for UTF-8.</summary>
    public ReadOnlySpan<char> Chars => _chars.Span;

    /// <summary>The units of UTF-8; empty for UTF-16.</summary>
    public ReadOnlySpan<byte> Bytes => _bytes.Span;

    public int this[int index] => IsUtf8 ? Bytes[index] : Chars[index];

    public TextMemory Slice(int start, int length) => IsUtf8 ? new(_bytes.Slice(start, length)) : new(_chars.Slice(start, length));

    /// <summary>A range as characters: the text itself, or a decoded copy of UTF-8.</summary>
    public ReadOnlySpan<char> Decode(int start, int length) => IsUtf8 ? Units.AsChars(Bytes.Slice(start, length)) : Chars.Slice(start, length);

    /// <summary>The number of units that the first characters of the decoded text take.</summary>
    public int UnitsOf(int characters) => IsUtf8 ? Units.BytesOf(Bytes, characters) : characters;

    /// <summary>Makes a buffer in the same encoding, for <see cref="CopyTo"/> to fill.</summary>
    public TextMemory CreateBuffer(int length) => IsUtf8 ? new(Arrays.Uninitialized<byte>(length)) : new(Arrays.Uninitialized<char>(length));

    /// <summary>Copies as much as fits to the front of a buffer from <see cref="CreateBuffer"/>, and gives the rest of that buffer.</summary>
    public TextMemory CopyTo(TextMemory buffer)
    {
        var part = this[..Math.Min(Length, buffer.Length)];
        part._chars.CopyTo(MemoryMarshal.AsMemory(buffer._chars));
        part._bytes.CopyTo(MemoryMarshal.AsMemory(buffer._bytes));
        return buffer[part.Length..];
    }

    /// <summary>The text as a string, which is not copied if it is one already.</summary>
    public override string ToString() => IsUtf8 ? Units.AsChars(Bytes).ToString() : _chars.ToString();
}
