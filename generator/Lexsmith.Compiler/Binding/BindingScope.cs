namespace Lexsmith.Compiler.Binding;

/// <summary>What the binder of a statement or option can look up.</summary>
internal sealed class BindingScope(IReadOnlyList<Clause> clauses, BindingContext context)
{
    private readonly List<string> _callbacks = [];
    private readonly Dictionary<Type, object> _tables = [];

    /// <summary>The statements of the spec and of its imports, in order.</summary>
    public IReadOnlyList<Clause> Clauses => clauses;

    public BindingContext Context => context;

    public ModeTable Modes { get; } = new(clauses, context);

    public FragmentTable Fragments { get; } = new(clauses, context);

    /// <summary>The methods that <c>call</c> has named so far.</summary>
    public IReadOnlyList<string> Callbacks => _callbacks;

    public int CallbackOf(Argument method)
    {
        if (!_callbacks.Contains(method.Text) && context.CheckName(method, "a method"))
        {
            _callbacks.Add(method.Text);
        }

        return _callbacks.IndexOf(method.Text);
    }

    /// <summary>A family's table of its own declarations, which is made once for each compile.</summary>
    public T Table<T>(Func<BindingScope, T> make)
        where T : class => (T)(_tables.TryGetValue(typeof(T), out var table) ? table : _tables[typeof(T)] = make(this));
}
