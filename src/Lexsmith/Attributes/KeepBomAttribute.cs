namespace Lexsmith;

/// <summary>Leaves a byte order mark at the start of input to the rules, like any other character.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class KeepBomAttribute : Attribute;
