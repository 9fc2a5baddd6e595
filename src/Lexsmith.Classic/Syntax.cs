namespace Lexsmith.Classic;

/// <summary>The settings of a <see cref="StreamTokenizer"/>. Only the characters up to U+00FF can be given roles; all later ones make words.</summary>
internal sealed class Syntax
{
    public const int TableSize = 256;

    public CharacterRoles[] Roles { get; } = new CharacterRoles[TableSize];

#if NET
    public ShortWords ShortWords { get; } = new();
#endif

    public bool EolIsSignificant { get; set; }

    public bool SlashStarComments { get; set; }

    public bool SlashSlashComments { get; set; }

    public bool LowerCase { get; set; }

    public CharacterRoles RolesOf(int character) => (uint)character < (uint)Roles.Length ? Roles[character] : character < 0 ? CharacterRoles.None : CharacterRoles.Word;

    /// <summary>Gives a range a role, beside those that it has or in their place.</summary>
    public void Assign(int low, int high, CharacterRoles role, bool keepsOthers = false)
    {
        for (var character = Math.Max(low, 0); character <= Math.Min(high, TableSize - 1); character++)
        {
            Roles[character] = keepsOthers ? Roles[character] | role : role;
#if NET
            ShortWords.Set(character, Roles[character]);
#endif
        }
    }
}
