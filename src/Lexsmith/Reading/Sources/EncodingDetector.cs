using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>Finds an input's encoding from its first bytes, waiting for no more of them than it must.</summary>
internal static class EncodingDetector
{
    private const int MaxSample = 1024;
    private const int MinDoubtfulSample = 64;
    private const int ConvincingLength = 16;

    private static readonly Encoding Utf32BigEndian = new UTF32Encoding(bigEndian: true, byteOrderMark: true);

    // UTF-32 comes first, since its little-endian forms begin with those of UTF-16.
    private static readonly Encoding[] WideEncodings = [Encoding.UTF32, Utf32BigEndian, Encoding.Unicode, Encoding.BigEndianUnicode];
    private static readonly Encoding[] MarkedEncodings = [.. WideEncodings, Encoding.UTF8];

    /// <summary>A byte order mark decides; without one, the encoding that was given; without that, the look of the bytes.</summary>
    /// <returns>Null if more bytes are needed.</returns>
    public static Encoding? Detect(ReadOnlySpan<byte> bytes, bool isComplete, Encoding? given)
    {
        foreach (Encoding encoding in MarkedEncodings)
        {
            ReadOnlySpan<byte> mark = encoding.GetPreamble();
            if (bytes.StartsWith(mark))
            {
                return encoding;
            }

            if (!isComplete && mark.StartsWith(bytes))
            {
                return null;
            }
        }

        return given ?? Guess(bytes.Slice(0, Math.Min(bytes.Length, MaxSample)).ToArray(), isComplete);
    }

    public static bool IsAsciiText(int character) => character is (>= ' ' and <= '~') or (>= '\t' and <= '\r') or '\e';

    private static Encoding? Guess(byte[] sample, bool isComplete)
    {
        string utf8 = DecodeLeniently(Encoding.UTF8, sample);
        int plain = utf8.TakeWhile(each => IsAsciiText(each) || each is > '\u007F' and not '\uFFFD').Count();
        if (plain >= ConvincingLength || plain == utf8.Length)
        {
            return sample.Length >= 2 || isComplete ? Encoding.UTF8 : null;
        }

        foreach (Encoding encoding in WideEncodings)
        {
            string text = DecodeLeniently(encoding, sample);
            if (text.Length >= 2 && IsAsciiText(text[0]) && IsAsciiText(text[1]))
            {
                return encoding;
            }
        }

        bool mayBeWide = plain < 2 || Array.IndexOf(sample, (byte)0) >= 0;
        return mayBeWide && !isComplete && sample.Length < MinDoubtfulSample ? null : MostPlausible(sample, utf8);
    }

    /// <summary>
    /// Almost any bytes can be read as UTF-16, so a wide encoding needs evidence: that a fair part of the text is in
    /// a small alphabet, as spaces and line ends are in every script, and that hardly any of it is unlikely.
    /// </summary>
    private static Encoding MostPlausible(byte[] sample, string utf8)
    {
        Encoding best = Encoding.UTF8;

        // Bytes that are valid UTF-8 with a few control characters are more likely that than Chinese.
        int bestScore = utf8.Any(each => each == '\uFFFD') ? 0 : sample.Length / 4;
        foreach (Encoding encoding in WideEncodings)
        {
            string text = DecodeLeniently(encoding, sample);
            int score = text.Sum(Weigh);
            if (score > bestScore && (text.Any(each => IsAsciiText(each)) || bestScore > 0))
            {
                (best, bestScore) = (encoding, score);
            }
        }

        return best;
    }

    private static int Weigh(char character) => character switch
    {
        '\n' or '\r' or ' ' => 4,
        _ when IsAsciiText(character) => 1,
        < '\u00A0' => -4,
        < '\u0900' or (>= '\u0E00' and < '\u1100') => 1,
        (>= '\uE000' and < '\uF900') or '\uFFFD' => -4,
        _ => 0,
    };

    /// <summary>Decodes all but an unfinished last character.</summary>
    private static string DecodeLeniently(Encoding encoding, byte[] sample)
    {
        var text = new char[encoding.GetMaxCharCount(sample.Length)];
        return new string(text, 0, encoding.GetDecoder().GetChars(sample, 0, sample.Length, text, 0, flush: false));
    }
}
