namespace Lexsmith.Classic;

/// <summary>What a character does. One with several roles starts a token as the first of them; one with none is ordinary.</summary>
[Flags]
internal enum CharacterRoles : byte
{
    None = 0,
    Whitespace = 1,
    Number = 2,
    Word = 4,
    Quote = 8,
    Comment = 16,
}
