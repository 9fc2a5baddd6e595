namespace Lexsmith.Tool.Terminal;

/// <summary>A look, as ANSI parameters. Only the sixteen basic colours are used, so that the user's theme decides their shades.</summary>
internal sealed record Style(string Name, string Parameters)
{
    public static readonly Style Plain = new("plain", "");
    public static readonly Style Bold = new("bold", "1");
    public static readonly Style Grey = new("grey", "90");
    public static readonly Style Red = new("red", "1;31");
    public static readonly Style Green = new("green", "32");
    public static readonly Style Yellow = new("yellow", "33");
    public static readonly Style Blue = new("blue", "94");
    public static readonly Style Magenta = new("magenta", "35");
    public static readonly Style Cyan = new("cyan", "36");

    /// <summary>Red with an underline, which shows under a blank too.</summary>
    public static readonly Style Error = new("error", "1;4;31");

    public static Style Of(Hue hue) => hue switch
    {
        Hue.Grey => Grey,
        Hue.Green => Green,
        Hue.Yellow => Yellow,
        Hue.Blue => Blue,
        Hue.Magenta => Magenta,
        Hue.Cyan => Cyan,
        Hue.Error => Error,
        _ => Plain,
    };
}
