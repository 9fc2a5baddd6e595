using System.Runtime.CompilerServices;

namespace Lexsmith.Text;

/// <summary>Checks of arguments that the framework lacks on netstandard2.0.</summary>
internal static class Argument
{
    public static T NotNull<T>(T argument, [CallerArgumentExpression(nameof(argument))] string? name = null)
        where T : class => argument ?? throw new ArgumentNullException(name);
}
