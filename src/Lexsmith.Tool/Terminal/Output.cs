using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Spectre.Console;

namespace Lexsmith.Tool.Terminal;

/// <summary>Buffered UTF-8 output, coloured where that is wanted. It escapes nothing: the user's text goes through <see cref="VisibleText"/> first.</summary>
internal sealed class Output(Stream stream, bool isTerminal) : StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 15)
{
    private const string Blanks = "                                ";

    public static Output Standard { get; } = new(new StandardOutputStream(), !Console.IsOutputRedirected);

    public static Output Error { get; } = new(Console.OpenStandardError(), !Console.IsErrorRedirected);

    public static bool IsColorAllowed => string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public bool IsTerminal { get; } = isTerminal;

    /// <summary>Whether it is a terminal that understands escape sequences.</summary>
    public bool IsAnsi { get; } = isTerminal && UnderstandsAnsi();

    public bool HasColor { get; set; } = isTerminal && IsColorAllowed && UnderstandsAnsi();

    /// <summary>Writes a line of the tool's own to standard error, after all output so far.</summary>
    public static void Tell(string message, Style style)
    {
        try
        {
            Standard.Flush();
        }
        catch (UsageException)
        {
            // The message matters more than the output before it.
        }

        Error.Paint("lexsmith: ", style);
        Error.WriteLine(VisibleText.Of(message));
        Error.Flush();
    }

    public void Paint(ReadOnlySpan<char> text, Style style)
    {
        if (!HasColor || style.Parameters.Length == 0 || text.IsEmpty)
        {
            Write(text);
            return;
        }

        Write("\e[");
        Write(style.Parameters);
        Write('m');
        Write(text);
        Write("\e[0m");
    }

    /// <summary>Writes a cell of a table, and the blanks up to the next one.</summary>
    public void Cell(ReadOnlySpan<char> text, Style style, int width)
    {
        Paint(text, style);
        Pad(Math.Max(width - text.Length, 0) + 2);
    }

    public void Pad(int count)
    {
        for (; count > 0; count -= Blanks.Length)
        {
            Write(Blanks.AsSpan(0, Math.Min(count, Blanks.Length)));
        }
    }

    public override void Write(long value)
    {
        Span<char> digits = stackalloc char[20];
        value.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        Write(digits[..length]);
    }

    /// <summary>A console for Spectre's widgets. Loading Spectre takes time, so only what needs a widget asks.</summary>
    public IAnsiConsole ForWidgets() => AnsiConsole.Create(new AnsiConsoleSettings
    {
        Ansi = IsAnsi ? AnsiSupport.Yes : AnsiSupport.No,
        ColorSystem = HasColor ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        Interactive = IsAnsi ? InteractionSupport.Yes : InteractionSupport.No,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        Out = new WidgetOutput(this),
    });

    private static bool UnderstandsAnsi() => OperatingSystem.IsWindows() ? EnableWindowsAnsi() : Environment.GetEnvironmentVariable("TERM") != "dumb";

    // Spectre switches escape sequences on as it looks for them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool EnableWindowsAnsi() => AnsiConsole.Profile.Capabilities.Ansi;

    private sealed class WidgetOutput(Output output) : IAnsiConsoleOutput
    {
        public TextWriter Writer => output;

        public bool IsTerminal => output.IsTerminal;

        public int Width => !IsTerminal ? 1000 : Console.WindowWidth is > 0 and var width ? width : 80;

        public int Height => IsTerminal && Console.WindowHeight is > 0 and var height ? height : 24;

        public void SetEncoding(Encoding encoding)
        {
        }
    }
}
