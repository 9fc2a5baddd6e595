namespace Lexsmith;

public abstract partial class RuleAttribute
{
    /// <summary>The names of the escapes, margins and numerals by which the token's value is read, in order, with commas or spaces between.</summary>
    public string? Decode { get; set; }

    /// <summary>
    /// The name of a static method of the class, from <see cref="string"/> to <see cref="string"/>, that the token's value passes through last.
    /// </summary>
    public string? Convert { get; set; }
}
