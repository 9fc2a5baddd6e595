using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Turns the places of one document into stretches of the text that it was read from.</summary>
/// <param name="statements">For each statement, where each of its parts is.</param>
internal sealed class SourceMap(IReadOnlyList<IReadOnlyList<PartLocation>> statements)
{
    /// <summary>Finds a place. One that stands for the whole document is the empty stretch at its start.</summary>
    public SourceSpan Locate(Place place)
    {
        if (place.Statement < 0 || place.Statement >= statements.Count)
        {
            return default;
        }

        var parts = statements[place.Statement];
        if (place.Part < 0 || place.Part >= parts.Count)
        {
            return SourceSpan.Between(parts[0].Whole.Start, parts[parts.Count - 1].Whole.End);
        }

        var part = parts[place.Part];
        return place.Length < 0 ? part.Whole : SourceSpan.Between(part.OffsetOf(place.Offset), part.OffsetOf(place.Offset + place.Length));
    }
}

/// <summary>A stretch of a file's text, in UTF-16 units.</summary>
internal readonly record struct SourceSpan(int Start, int Length)
{
    public int End => Start + Length;

    public static SourceSpan Between(int start, int end) => new(start, end - start);
}

/// <summary>Where a part is in its file.</summary>
/// <param name="Whole">The part with its quotes or slashes.</param>
/// <param name="TextStart">Where its text starts.</param>
/// <param name="DecodedOffsets">For a literal with escapes: where each unit of its text was written, and last where the text ends.</param>
internal readonly record struct PartLocation(SourceSpan Whole, int TextStart, IReadOnlyList<int>? DecodedOffsets = null)
{
    public int OffsetOf(int offsetInText) => DecodedOffsets is null
        ? Math.Min(TextStart + offsetInText, Whole.End)
        : DecodedOffsets[Math.Min(offsetInText, DecodedOffsets.Count - 1)];
}
