namespace Lexsmith.Dynamic;

/// <summary>A mode of one <see cref="DynamicLexer"/>. Every lexer has this one; <see cref="DynamicLexer.GetMode"/> gives the others.</summary>
public enum DynamicMode
{
    /// <summary>The mode in which a scan starts.</summary>
    Main,
}
