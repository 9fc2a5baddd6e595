namespace Lexsmith.Tables;

/// <summary>A kind's names and categories.</summary>
internal sealed class KindInfo
{
    public const int EndOfInput = 0;
    public const int Error = 1;
    public const int ByteOrderMark = 2;

    // In the order in which a visitor falls back to them, and again as a bit for each.
    private readonly int[] _categories;
    private readonly uint[] _categoryBits = [];

    public KindInfo(ref TableReader reader)
    {
        (Name, DisplayName, _categories) = (reader.Text(), reader.Text(), new int[reader.Number()]);
        for (var index = 0; index < _categories.Length; index++)
        {
            var category = _categories[index] = reader.Number();
            if (category >> 5 >= _categoryBits.Length)
            {
                var longer = new uint[(category >> 5) + 1];
                _categoryBits.CopyTo(longer, 0);
                _categoryBits = longer;
            }

            _categoryBits[category >> 5] |= 1u << category;
        }
    }

    /// <summary>Its name in the enum.</summary>
    public string Name { get; }

    /// <summary>Its name in messages.</summary>
    public string DisplayName { get; }

    public bool IsIn(int category) => (uint)(category >> 5) < (uint)_categoryBits.Length && (_categoryBits[category >> 5] & (1u << category)) != 0;

    public int CategoryAfter(int category) =>
        Array.IndexOf(_categories, category) + 1 is var next && next < _categories.Length && (next > 0 || category < 0) ? _categories[next] : -1;
}
