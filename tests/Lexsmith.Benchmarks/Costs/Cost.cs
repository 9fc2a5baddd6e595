using System.Reflection;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.Scanning;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>Marks a static method that takes the <see cref="Inputs"/> and gives <see cref="Cost"/> rows. <c>--costs</c> selects by the group's name.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class CostsAttribute(string group) : Attribute
{
    public string Group { get; } = group;
}

/// <summary>A figure other than the speed of <c>Scan</c> on a whole file. Its value says its unit, and what a ratio compares.</summary>
internal sealed record Cost(string Name, string Value)
{
    public static IEnumerable<(string Name, Func<Inputs, IEnumerable<Cost>> Measure)> Groups =>
        from method in typeof(Cost).Assembly.GetTypes().SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        let name = method.GetCustomAttribute<CostsAttribute>()?.Group
        where name is not null
        orderby name, method.DeclaringType.Name, method.Name
        select (name, method.CreateDelegate<Func<Inputs, IEnumerable<Cost>>>());

    public static LexerDefinition Compile(string spec) => SpecCompiler.Compile(spec).Tables is { } tables ? new(WrittenTables.Format, tables.Automaton, tables.Details) : null;

    /// <summary>Times a job in turns with another, and gives its speed as a multiple of the other's. Each job returns a checksum, so that its work cannot be left out.</summary>
    public static Cost Beside(string name, Func<long> run, string otherName, Func<long> other)
    {
        var times = Timing.InTurns(run, other);
        return new(name, $"{times[1].Over(times[0]):N2} times the speed of {otherName}");
    }
}
