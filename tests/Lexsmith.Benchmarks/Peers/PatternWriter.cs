using System.Text;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Benchmarks.Peers;

/// <summary>Writes patterns for the peers, whose syntaxes differ only in their sets. NUL is left out of all, as it ends the input of the C lexers.</summary>
internal static class PatternWriter
{
    public static string Write(Pattern pattern, Func<CodePointSet, string> set, string gap = "") => pattern switch
    {
        Pattern.OneOf one => set(one.Set.Except(CodePointSet.Of(0))),
        Pattern.Sequence sequence => string.Join(gap, sequence.Parts.Select(part => Write(part, set, gap))),
        Pattern.Choice choice => $"({string.Join("|", choice.Options.Select(option => Write(option, set, gap)))})",
        Pattern.Repeat repeat => $"({Write(repeat.Body, set, gap)})"
            + (repeat.Min, repeat.Max) switch { (0, null) => "*", (1, null) => "+", (0, 1) => "?", _ => throw new NotSupportedException() },
        _ => throw new NotSupportedException(),
    };

    public static string Class(CodePointSet set, Func<int, string> member) =>
        $"[{string.Concat(set.Ranges.Select(range => range.First == range.Last ? member(range.First) : $"{member(range.First)}-{member(range.Last)}"))}]";

    public static string Escaped(int codePoint) => codePoint > char.MaxValue ? $@"\U{codePoint:X8}" : $@"\u{codePoint:X4}";

    /// <summary>The set as a choice of byte sequences. One with all code points past ASCII trusts the input, as a lexer written for C would.</summary>
    /// <param name="set">The code points.</param>
    /// <param name="isInBody">Whether it is in a comment or string, where the bytes of a code point may be matched one by one.</param>
    public static string Bytes(CodePointSet set, bool isInBody)
    {
        set = set.Except(CodePointSet.Surrogates);
        var ascii = set.Intersect(CodePointSet.Range(0, 0x7F));
        if (CodePointSet.Range(0x80, CodePointSet.LastCodePoint).Except(CodePointSet.Surrogates).Except(set).IsEmpty)
        {
            return isInBody ? Class(ascii.Union(CodePointSet.Range(0x80, 0xFF)), Byte) : $@"({Class(ascii, Byte)}|[\xC0-\xFF][\x80-\xBF]*)";
        }

        int[] ends = [0x7F, 0x7FF, 0xFFFF, CodePointSet.LastCodePoint];
        var longer = ends.Zip(ends[1..]).SelectMany(length => set.Intersect(CodePointSet.Range(length.First + 1, length.Second)).Ranges)
            .SelectMany(range => Sequences(range.First, range.Last));
        var byLead = longer.GroupBy(sequence => sequence.Lead, sequence => sequence.Last).Select(group => $"{group.Key}[{string.Concat(group)}]");
        return $"({string.Join("|", ascii.IsEmpty ? byLead : byLead.Prepend(Class(ascii, Byte)))})";
    }

    private static string Byte(int unit) => $@"\x{unit:X2}";

    /// <summary>Splits a range of one encoded length until each byte of it is a range of its own.</summary>
    private static IEnumerable<(string Lead, string Last)> Sequences(int first, int last)
    {
        var (low, high) = (Encoding.UTF8.GetBytes(char.ConvertFromUtf32(first)), Encoding.UTF8.GetBytes(char.ConvertFromUtf32(last)));
        foreach (var mask in Enumerable.Range(1, low.Length - 1).Select(bytes => (1 << (6 * bytes)) - 1).Where(mask => (first & ~mask) != (last & ~mask)))
        {
            if (((first & mask) != 0 ? first | mask : (last & mask) != mask ? (last & ~mask) - 1 : -1) is >= 0 and var split)
            {
                return Sequences(first, split).Concat(Sequences(split + 1, last));
            }
        }

        var ranges = low.Zip(high, (from, to) => $@"\x{from:X2}-\x{to:X2}").ToList();
        return [(string.Concat(ranges[..^1].Select(range => $"[{range}]")), ranges[^1])];
    }
}
