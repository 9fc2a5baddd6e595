using System.Globalization;

namespace Lexsmith;

/// <summary>Input that cannot be read as asked. The message starts with the place, as in <c>config.ini:3:7: expected '='</c>.</summary>
/// <remarks>Text that matches no rule is an <c>Error</c> token, not an exception.</remarks>
public sealed class LexerException : FormatException
{
    /// <summary>Describes a fault at a place in the input.</summary>
    /// <param name="reason">What is wrong, without the place.</param>
    /// <param name="sourceName">The name of the input, if it has one.</param>
    /// <param name="position">The offset, counted as token starts are.</param>
    /// <param name="line">The line, from 1.</param>
    /// <param name="column">The column in UTF-16 units, from 1.</param>
    /// <param name="innerException">The exception that revealed the fault, if any.</param>
    public LexerException(string reason, string? sourceName, long position, long line, long column, Exception? innerException = null)
        : base(string.Format(CultureInfo.InvariantCulture, sourceName is null ? "{1}:{2}: {3}" : "{0}:{1}:{2}: {3}", sourceName, line, column, reason),
            innerException)
    {
        Reason = reason;
        SourceName = sourceName;
        Position = position;
        Line = line;
        Column = column;
    }

    /// <summary>What is wrong, without the place.</summary>
    public string Reason { get; }

    /// <summary>The name of the input, if it has one.</summary>
    public string? SourceName { get; }

    /// <summary>The offset of the fault, counted as token starts are.</summary>
    public long Position { get; }

    /// <summary>The line, from 1.</summary>
    public long Line { get; }

    /// <summary>The column in UTF-16 units, from 1.</summary>
    public long Column { get; }
}
