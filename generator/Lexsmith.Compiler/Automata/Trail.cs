namespace Lexsmith.Compiler.Automata;

/// <summary>A breadth-first search that remembers the characters by which it reached each place.</summary>
internal sealed class Trail<TPlace>
{
    private readonly List<(TPlace Place, int From, int Character)> _visits = [];
    private readonly HashSet<TPlace> _seen = [];

    public void Start(TPlace place) => Reach(place, -1, 0);

    public void Reach(TPlace place, int from, int character)
    {
        if (_seen.Add(place))
        {
            _visits.Add((place, from, character));
        }
    }

    /// <summary>The places, nearest first, including those that are reached on the way.</summary>
    public IEnumerable<(TPlace Place, int Visit)> Visits()
    {
        for (var visit = 0; visit < _visits.Count; visit++)
        {
            yield return (_visits[visit].Place, visit);
        }
    }

    public List<int> PathTo(int visit)
    {
        var path = new List<int>();
        for (; _visits[visit].From >= 0; visit = _visits[visit].From)
        {
            path.Add(_visits[visit].Character);
        }

        path.Reverse();
        return path;
    }
}
