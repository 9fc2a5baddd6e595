namespace Lexsmith.Engine.Tables;

/// <summary>A kind's name in the enum, and in messages.</summary>
internal sealed class KindNames(string name, string displayName)
{
    public const int EndOfInput = 0;
    public const int Error = 1;
    public const int ByteOrderMark = 2;

    public string Name { get; } = name;

    public string DisplayName { get; } = displayName;
}
