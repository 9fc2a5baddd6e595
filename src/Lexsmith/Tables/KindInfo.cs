namespace Lexsmith.Tables;

/// <summary>A kind's names and categories.</summary>
internal sealed class KindInfo
{
    public const int EndOfInput = 0;
    public const int Error = 1;
    public const int ByteOrderMark = 2;

    // In the order in which a visitor falls back to them, and again by number.
    private readonly string _categories;
    private readonly bool[] _isIn;

    public KindInfo(TableReader reader)
    {
        (Name, DisplayName, Code, _categories) = (reader.Text(), reader.Text(), (ushort)reader.Number(), reader.Text());
        _isIn = new bool[_categories.Length == 0 ? 0 : _categories.Max() + 1];
        foreach (var category in _categories)
        {
            _isIn[category] = true;
        }
    }

    /// <summary>Its name in the enum.</summary>
    public string Name { get; }

    /// <summary>Its name in messages.</summary>
    public string DisplayName { get; }

    /// <summary>The code of a token that has this kind but was not made by a rule. It takes after the kind's first rule.</summary>
    public ushort Code { get; }

    public bool IsIn(int category) => (uint)category < (uint)_isIn.Length && _isIn[category];

    public int CategoryAfter(int category) =>
        (category < 0 ? 0 : _categories.IndexOf((char)category) + 1) is var next && next < _categories.Length && (next > 0 || category < 0)
            ? _categories[next]
            : -1;
}
