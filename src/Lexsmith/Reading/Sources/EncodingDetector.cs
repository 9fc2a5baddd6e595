using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>Finds an input's encoding from its first bytes, waiting for no more of them than it must.</summary>
internal static class EncodingDetector
{
    private const int MaxSample = 1024;

    // How many bytes to wait for when they have a NUL or are not UTF-8, and do not begin as ASCII in a wide encoding does.
    private const int MinDoubtfulSample = 64;

    // After so many characters of ordinary UTF-8, a NUL or a bad byte is no sign of another encoding.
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

        return given ?? Guess(bytes.Slice(0, Math.Min(bytes.Length, MaxSample)).ToArray(), isComplete && bytes.Length <= MaxSample);
    }

    public static bool IsAsciiText(int character) => character is (>= ' ' and <= '~') or (>= '\t' and <= '\r') or '\e';

    private static Encoding? Guess(byte[] sample, bool isComplete)
    {
        // Every prefix of valid UTF-8 without a NUL ends up here, so no way of cutting the reads can make it anything else.
        string utf8 = DecodeLeniently(Encoding.UTF8, sample, isComplete);
        if (Array.IndexOf(sample, (byte)0) < 0 && sample.AsSpan().StartsWith(Encoding.UTF8.GetBytes(utf8)))
        {
            bool isTooEarly = sample.Length < 2 || utf8.Length == 0 || MayBeWideWord(sample, highByte: 0) || MayBeWideWord(sample, highByte: 1);
            return isTooEarly && !isComplete && sample.Length < MaxSample ? null : Encoding.UTF8;
        }

        int plain = utf8.TakeWhile(each => IsAsciiText(each) || each is > '\u007F' and not '\uFFFD').Count();
        if (plain >= ConvincingLength)
        {
            return Encoding.UTF8;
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
    /// Whether the bytes may be the first word of UTF-16 in an alphabet such as Cyrillic.
    /// That is valid UTF-8 too, up to the NUL of its first space or line end,
    /// with the same control character as every other byte. Bytes that end in a line feed are taken for a line of UTF-8, which must not be held back.
    /// </summary>
    /// <param name="sample">At least two bytes.</param>
    /// <param name="highByte">Which byte of a unit is the high one: 0 in big-endian UTF-16, and 1 in little-endian.</param>
    private static bool MayBeWideWord(byte[] sample, int highByte)
    {
        const byte AccentedLatin = 0x01;
        const byte Punctuation = 0x20;
        byte[] highBytes = [.. sample.Where((_, index) => index % 2 == highByte)];
        bool endsLine = sample[^1] == '\n';
        return highBytes.Where(each => each != Punctuation).Distinct().ToArray() switch
        {
            // Greek, Cyrillic, Armenian and Hebrew, Arabic, Georgian.
            [(>= 0x03 and <= 0x06) or 0x10] => !endsLine,

            // Thai, which has a common letter with a line feed as its low byte.
            [0x0E] => true,

            // A Latin word has a plain letter, and so a NUL, by its second letter. A dash or quotation mark has a control character as its low byte.
            [AccentedLatin] => sample.Length < 4 && !endsLine,
            [] => sample.Length < 4 && !endsLine && sample[1 - highByte] is >= 0x13 and <= 0x1E and not 0x1B,
            _ => false,
        };
    }

    /// <summary>
    /// Almost any bytes can be read as UTF-16, so a wide encoding needs evidence: that a fair part of the text is in
    /// a small alphabet, as spaces and line ends are in every script, and that hardly any of it is unlikely.
    /// </summary>
    private static Encoding MostPlausible(byte[] sample, string utf8)
    {
        Encoding best = Encoding.UTF8;

        // Bytes that are valid UTF-8 with a few NULs are more likely that than Chinese.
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

    /// <summary>Decodes with U+FFFD for what is not valid. An unfinished last character is left out, unless the input ends there.</summary>
    private static string DecodeLeniently(Encoding encoding, byte[] sample, bool isComplete = false)
    {
        var text = new char[encoding.GetMaxCharCount(sample.Length)];
        return new string(text, 0, encoding.GetDecoder().GetChars(sample, 0, sample.Length, text, 0, flush: isComplete));
    }
}
