using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>Digits, with or without a fraction, are a <c>Number</c>.</summary>
/// <example><c>[Number(Exponent = true)]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
[SuppressMessage("Naming", "CA1720", Justification = "Each property is named for its option in the language.")]
public sealed class NumberAttribute : RuleAttribute
{
    /// <summary>Whether a number has no fraction.</summary>
    public bool Integer { get; set; }

    /// <summary>Whether an exponent may follow: <c>1e-3</c>.</summary>
    public bool Exponent { get; set; }

    /// <summary>Whether <c>0x1F</c> is a number too.</summary>
    public bool Hex { get; set; }

    /// <summary>Whether a sign may stand before it.</summary>
    public bool Signed { get; set; }
}
