using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Turns the places of one document into stretches of the text that it was read from.</summary>
/// <param name="statements">For each statement, where each of its parts is.</param>
/// <param name="unitWidth">How many characters of the host's text stand for one of the spec: two where it took UTF-16 for bytes.</param>
internal sealed class SourceMap(IReadOnlyList<IReadOnlyList<PartLocation>> statements, int unitWidth = 1)
{
    /// <summary>The comments, each from its <c>#</c> to its last character, in order.</summary>
    public IReadOnlyList<SourceSpan> Comments { get; init; } = [];

    /// <summary>Whether the numbers of statements go round. One rule of an ANTLR grammar can become several statements, each with a number of its own.</summary>
    public bool Wraps { get; init; }

    /// <summary>
    /// The part that holds an offset or ends at it, with <see cref="Place.Offset"/> counting in its text; between the parts of a statement,
    /// the whole statement; elsewhere null.
    /// </summary>
    public Place? PlaceAt(string document, int offset)
    {
        offset /= unitWidth;
        for (var statement = 0; statement < statements.Count; statement++)
        {
            if (statements[statement].Count > 0 && Find(new(document, statement)).Touches(offset))
            {
                var parts = statements[statement].ToList();
                var part = parts.FindLastIndex(each => !each.IsMark && each.Whole.Touches(offset));
                return part < 0 ? new Place(document, statement) : new Place(document, statement, part, parts[part].OffsetInText(offset), Length: 0);
            }
        }

        return null;
    }

    /// <summary>Finds a place. One that stands for the whole document is the empty stretch at its start.</summary>
    public SourceSpan Locate(Place place)
    {
        var span = Find(Wraps && place.Statement > 0 ? new(place.Document, place.Statement % statements.Count) : place);
        return new(span.Start * unitWidth, span.Length * unitWidth);
    }

    private SourceSpan Find(Place place)
    {
        if (place.Statement < 0 || place.Statement >= statements.Count)
        {
            return default;
        }

        var parts = statements[place.Statement];
        if (place.Part < 0 || place.Part >= parts.Count)
        {
            return SourceSpan.Between(parts[0].Whole.Start, parts.Last(each => !each.IsMark).Whole.End);
        }

        var part = parts[place.Part];
        return place.Length < 0 ? part.Whole : SourceSpan.Between(part.OffsetOf(place.Offset), part.OffsetOf(place.Offset + place.Length));
    }
}

/// <summary>A stretch of a file's text, in UTF-16 units.</summary>
internal readonly record struct SourceSpan(int Start, int Length)
{
    public int End => Start + Length;

    /// <summary>Whether a caret at this offset is inside the stretch or at one of its ends.</summary>
    public bool Touches(int offset) => offset >= Start && offset <= End;

    public static SourceSpan Between(int start, int end) => new(start, end - start);
}

/// <summary>Where a part is in its file.</summary>
/// <param name="Whole">The part with its quotes or slashes.</param>
/// <param name="TextStart">Where its text starts.</param>
/// <param name="DecodedOffsets">For a literal: where each unit of its text was written, and last where the text ends.</param>
/// <param name="IsMark">Whether it is only there to be pointed at, and does not count in its statement's extent.</param>
internal readonly record struct PartLocation(SourceSpan Whole, int TextStart, IReadOnlyList<int>? DecodedOffsets = null, bool IsMark = false)
{
    public int OffsetOf(int offsetInText) => DecodedOffsets is null
        ? Math.Min(TextStart + offsetInText, Whole.End)
        : DecodedOffsets[Math.Min(offsetInText, DecodedOffsets.Count - 1)];

    public int OffsetInText(int offset) => Math.Max(0, DecodedOffsets is null ? offset - TextStart : DecodedOffsets.Count(each => each <= offset) - 1);
}
