using Lexsmith.Reading;

namespace Lexsmith.CompilerServices;

// Going back. In a short text, an index is all that this takes.
public sealed partial class TokenCursor
{
    // While in a short text: the most tokens that had been taken at a push back since the last reset.
    private short _mostTokensTaken;

    internal void PushBack()
    {
        if (IsInShortText && _index >= 0 && _mostTokensTaken - (_index + 1) < ReaderHistory.MaxPushBack)
        {
            _mostTokensTaken = (short)Math.Max(_mostTokensTaken, _index + 1);
            _index--;
            return;
        }

        Place = Batches.History.PushBack(Place);
    }

    internal TokenMark Mark() => IsInShortText ? new(this, _index) : new(Batches.History.Mark(Place));

    internal void Reset(TokenMark mark)
    {
        if (!IsInShortText)
        {
            // This throws if the reader cannot be used, and leaves no skip pending.
            _ = Place;
        }

        if ((mark ?? throw new ArgumentNullException(nameof(mark))).Node is { } node)
        {
            Place = Batches.History.Reset(node);
        }
        else if (mark.Cursor != this)
        {
            throw ReaderHistory.WrongMark(isDisposed: mark.Cursor is null, nameof(mark));
        }
        else if (IsInShortText)
        {
            (_index, _mostTokensTaken) = (mark.Index, 0);
        }
        else
        {
            (Place, Batches.History.MostTokensTaken) = (ScanShortTextTo(mark.Index), 0);
        }
    }
}
