using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Lexsmith.Classic;

/// <summary>Java's <c>java.util.StringTokenizer</c>: cuts a string at delimiters, which may change between tokens. Enumerating it takes the remaining tokens.</summary>
/// <param name="text">The string to cut.</param>
/// <param name="delimiters">The code points that separate tokens; by default space, tab, LF, CR and form feed.</param>
/// <param name="returnDelimiters">Whether each delimiter is a token too.</param>
[SuppressMessage("Naming", "CA1710", Justification = "It has Java's name.")]
public class StringTokenizer(string text, string delimiters = " \t\n\r\f", bool returnDelimiters = false) : IEnumerable<string>
{
    private readonly string _text = text ?? throw new ArgumentNullException(nameof(text));
    private string _delimiters = delimiters ?? throw new ArgumentNullException(nameof(delimiters));
    private int _position;

    /// <summary>Whether <see cref="NextToken()"/> has a token to give.</summary>
    public bool HasMoreTokens() => TokenStart(_position) < _text.Length;

    /// <summary>Takes the next token.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public string NextToken()
    {
        var start = _position = TokenStart(_position);
        _position = start < _text.Length ? TokenEnd(start) : throw new InvalidOperationException("There are no more tokens. Ask HasMoreTokens first.");
        return _text.Substring(start, _position - start);
    }

    /// <summary>Changes the delimiters for good, and takes the next token.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public string NextToken(string newDelimiters)
    {
        _delimiters = newDelimiters ?? throw new ArgumentNullException(nameof(newDelimiters));
        return NextToken();
    }

    /// <summary>Counts the remaining tokens by the current delimiters, without taking them.</summary>
    public int CountTokens()
    {
        var count = 0;
        for (var start = TokenStart(_position); start < _text.Length; start = TokenStart(TokenEnd(start)))
        {
            count++;
        }

        return count;
    }

    /// <summary>Writes the current delimiters as a <c>.tokens</c> file, in which tokens are of the kind <c>Word</c> and delimiters of the kind <c>Delimiter</c>.</summary>
    public string ToSpec()
    {
        var codes = new List<string>();
        for (var index = 0; index < _delimiters.Length; index += LengthAt(_delimiters, index))
        {
            // A lone surrogate is matched as U+FFFD.
            var code = LengthAt(_delimiters, index) == 2 ? char.ConvertToUtf32(_delimiters, index) : char.IsSurrogate(_delimiters[index]) ? '\uFFFD' : _delimiters[index];
            codes.Add(code > char.MaxValue ? FormattableString.Invariant($@"\U{code:X8}") : FormattableString.Invariant($@"\u{code:X4}"));
        }

        return "word [\\s\\S]\n" + (codes.Count == 0 ? "" : $"ordinary Delimiter = [{string.Concat(codes)}]{(returnDelimiters ? "" : " -> trivia")}\n");
    }

    /// <summary>Takes the remaining tokens one by one.</summary>
    public IEnumerator<string> GetEnumerator()
    {
        while (HasMoreTokens())
        {
            yield return NextToken();
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static int LengthAt(string text, int index) => char.IsSurrogatePair(text, index) ? 2 : 1;

    private int TokenStart(int position) => returnDelimiters ? position : Pass(position, delimiters: true);

    private int TokenEnd(int start) => IsDelimiter(start) ? start + LengthAt(_text, start) : Pass(start, delimiters: false);

    private int Pass(int position, bool delimiters)
    {
        while (position < _text.Length && IsDelimiter(position) == delimiters)
        {
            position += LengthAt(_text, position);
        }

        return position;
    }

    private bool IsDelimiter(int position)
    {
        var length = LengthAt(_text, position);
        for (var index = _delimiters.IndexOf(_text[position]); index >= 0; index = _delimiters.IndexOf(_text[position], index + 1))
        {
            var isSecondHalf = index > 0 && LengthAt(_delimiters, index - 1) == 2;
            if (!isSecondHalf && LengthAt(_delimiters, index) == length && _delimiters[index + length - 1] == _text[position + length - 1])
            {
                return true;
            }
        }

        return false;
    }
}
