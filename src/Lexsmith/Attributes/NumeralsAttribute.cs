using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>
/// One way to write a number, in a step that <see cref="RuleAttribute.Decode"/> can name. The first of a name that takes the whole text reads it.
/// </summary>
/// <param name="name">The step's name.</param>
/// <param name="digits">A regular expression for the digits, with any point, exponent and separators.</param>
/// <example><c>[Numerals("Whole", "[0-9a-f_]+", Prefix = "0x", Radix = 16, Separator = "_")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class NumeralsAttribute(string name, [StringSyntax(StringSyntaxAttribute.Regex)] string digits) : Attribute
{
    /// <summary>The step's name.</summary>
    public string Name { get; } = name;

    /// <summary>The regular expression for the digits.</summary>
    public string Digits { get; } = digits;

    /// <summary>The step whose forms are tried after this one's.</summary>
    public string? Base { get; set; }

    /// <summary>The radix of the digits, from 2 to 36; 10 if not set.</summary>
    public int Radix { get; set; }

    /// <summary>A pattern for what stands before the digits: <c>0[xX]</c>.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Prefix { get; set; }

    /// <summary>A pattern for what stands after the digits: <c>[uU]?</c>.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Suffix { get; set; }

    /// <summary>A text that means nothing among the digits.</summary>
    public string? Separator { get; set; }

    /// <summary>The width in which the digits are a number in two's complement.</summary>
    public int Bits { get; set; }

    /// <summary>Whether the number is rounded to a <see cref="float"/>.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "A property has the name of its option, which is that of the precision.")]
    public bool Single { get; set; }

    /// <summary>The number that a match stands for: a decimal one, <c>Infinity</c> or <c>NaN</c>.</summary>
    public string? Means { get; set; }

    /// <summary>The message with which a number of this form is refused.</summary>
    public string? Error { get; set; }
}
