using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lexsmith.Classic.Tests;

/// <summary>The scripts whose answers were recorded from OpenJDK 17.</summary>
internal static class Scripts
{
    public static List<JsonElement> Read(string name) => [.. File.ReadLines(Repository.PathOf($"tests/conformance/jdk-{name}-tokenizer.jsonl")).Select(line => JsonElement.Parse(line))];

    // GetString refuses the lone surrogates that some scripts have.
    public static string Text(JsonElement json) => json.ValueKind == JsonValueKind.Null ? null : Regex.Unescape(json.GetRawText()[1..^1]);

    /// <summary>Calls the method that a step names, in Java's spelling.</summary>
    public static object Invoke(object target, JsonElement step)
    {
        var arguments = step.EnumerateArray().Skip(1).ToList();
        var method = target.GetType().GetMethods().Single(each =>
            each.Name.Equals(step[0].GetString(), StringComparison.OrdinalIgnoreCase) && each.GetParameters().Length == arguments.Count);
        object[] values = [.. method.GetParameters().Zip(arguments, (parameter, argument) =>
            parameter.ParameterType == typeof(string) ? Text(argument) : parameter.ParameterType == typeof(bool) ? argument.GetInt32() != 0 : (object)argument.GetInt32())];
        return method.Invoke(target, System.Reflection.BindingFlags.DoNotWrapExceptions, null, values, null);
    }
}
