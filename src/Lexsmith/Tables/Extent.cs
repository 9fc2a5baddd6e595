using Lexsmith.Text;

namespace Lexsmith.Tables;

/// <summary>How far a token runs, for the rules that are more than their offer. States are those of the <see cref="Dfa"/>.</summary>
internal abstract class Extent
{
    public static Extent? Read(ref TableReader reader) => (ExtentShape)reader.Number() switch
    {
        ExtentShape.Quote => new Quote(reader.Number(), reader.Number(), reader.Number(), reader.Text()),
        ExtentShape.Comment => new Regular(reader.Number()),
        ExtentShape.NestedComment => new NestedComment(reader.Text(), reader.Text()),
        ExtentShape.Fence => new Fence(
            reader.Number(), reader.Number(), reader.Number(), reader.Number(), reader.Text(), reader.List(static (ref reader) => reader.Text()),
                new(ref reader)),
        ExtentShape.Until => new Until(reader.Number(), new Probe(ref reader), reader.Flag() ? new Probe(ref reader) : null),
        ExtentShape.Recall => new Recall(new Probe(ref reader), reader.Flag(), reader.Flag()),
        ExtentShape.Block => new Block(reader.Flag() ? new BlockClose(reader.Number(), reader.Flag(), reader.Number(), new Followers(ref reader)) : null),
        _ => null,
    };

    /// <summary>An extent whose text after the opener is matched by the automaton.</summary>
    public class Regular(int body) : Extent
    {
        public int Body { get; } = body;
    }

    public sealed class Quote(int body, int bodyToClose, int opener, string close) : Regular(body)
    {
        /// <summary>The body without its suffix.</summary>
        public int BodyToClose { get; } = bodyToClose;

        public int Opener { get; } = opener;

        public string Close { get; } = close;
    }

    public sealed class NestedComment(string open, string close) : Extent
    {
        public int[] Open { get; } = Units.CodePointsOf(open);

        public int[] Close { get; } = Units.CodePointsOf(close);
    }

    /// <summary>A fence's opener is a lead, a marker and a tail; its close is the close parts with the marker between them.</summary>
    public sealed class Fence(int opener, int lead, int reversedMarker, int suffix, string tail, string[] closeParts, Followers closeBefore) : Extent
    {
        public int Opener { get; } = opener;

        public int Lead { get; } = lead;

        public int ReversedMarker { get; } = reversedMarker;

        public int Suffix { get; } = suffix;

        public int TailLength { get; } = Units.CodePointsOf(tail).Length;

        public string[] CloseParts { get; } = closeParts;

        public Followers CloseBefore { get; } = closeBefore;
    }

    /// <summary>The body of a block: whole lines up to its close or, if it has none, while they are indented further than its opener's.</summary>
    public sealed class Block(BlockClose? close) : Extent
    {
        public BlockClose? Close { get; } = close;
    }

    /// <summary>The start of the line that closes a block: a lead, the marker from the opener, and a tail.</summary>
    public sealed class BlockClose(int lead, bool hasMarker, int tail, Followers followers)
    {
        public int Lead { get; } = lead;

        public bool HasMarker { get; } = hasMarker;

        public int Tail { get; } = tail;

        /// <summary>What may come after it, besides the end of its line.</summary>
        public Followers Followers { get; } = followers;
    }

    public sealed class Until(int skip, Probe stop, Probe? ownStop) : Extent
    {
        /// <summary>The state that loops on the characters with which no stop starts.</summary>
        public int Skip { get; } = skip;

        public Probe Stop { get; } = stop;

        /// <summary>Where several rules share their stops, those of them that make the text this rule's.</summary>
        public Probe? OwnStop { get; } = ownStop;
    }

    /// <summary>A <c>token</c> that is matched beside the automaton, since it refers to remembered text or has <c>cuts</c>.</summary>
    public sealed class Recall(Probe offer, bool isShortest, bool cuts) : Extent
    {
        public Probe Offer { get; } = offer;

        public bool IsShortest { get; } = isShortest;

        public bool Cuts { get; } = cuts;
    }
}
