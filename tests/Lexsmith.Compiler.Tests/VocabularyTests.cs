using System.Collections;
using System.Reflection;
using System.Text.RegularExpressions;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Tests;

/// <summary>What a new statement or option must have besides its description: a binder that heeds it, colours, and a place in the manual.</summary>
public class VocabularyTests
{
    private static readonly Type[] Types = typeof(Vocabulary).Assembly.GetTypes();

    [Fact]
    public void Every_description_is_listed()
    {
        Assert.Empty(Declared<Verb>().Except(Vocabulary.AllVerbs));
        Assert.Empty(Declared<Option>().Except(Vocabulary.AllOptions));
        Assert.Empty(Declared<Problem>().Except(Problems.All));
        Assert.Distinct(Problems.All.Select(problem => problem.Id));
        Assert.All(Vocabulary.AllVerbs, verb => Assert.Distinct(Vocabulary.OptionsOf(verb).Select(option => option.Name)));
    }

    [Fact]
    public void Every_example_fits_its_slots_and_prints_as_it_is_read()
    {
        var statements = Vocabulary.AllVerbs.Select(verb => verb.Example).Concat(Uses().Select(use => use.With));
        Assert.All(statements, statement =>
        {
            var mistakes = new List<SpecDiagnostic>();
            var read = SpecReader.Read("", statement).Document.Statements.Single();
            var clause = Binding.ClauseReader.Read(read, default, mistakes);

            Assert.Empty(mistakes.Select(each => each.Message));
            Assert.Equal(read, SpecReader.Read("", clause.Print()).Document.Statements.Single());
        });
    }

    [Fact]
    public void No_statement_is_ignored() =>
        Assert.DoesNotContain(Vocabulary.AllVerbs, verb => Outcome(verb.Example) == Outcome(UseOf(verb.Example)));

    [Fact]
    public void No_option_is_ignored_on_any_statement_that_takes_it()
    {
        // These restate a default, or do nothing in a spec without a warning.
        bool MayDoNothing(Verb verb, Option option) => option == Options.Allow || option == (verb is RuleVerb { IsTrivia: true } ? Options.Trivia : Options.Keep);

        Assert.Empty(Uses().Where(use => !MayDoNothing(use.Verb, use.Option) && Outcome(use.With) == Outcome(use.Without)).Select(use => use.With));
    }

    [Theory]
    [InlineData("src/vscode-tokens/syntaxes/tokens.tmLanguage.json", "[(:|]{0}[|)]")]
    [InlineData("docs/language.md", "`(-> )?{0}[ `]")]
    public void Every_word_is_coloured_and_in_the_manual(string path, string mention)
    {
        var text = File.ReadAllText(Repository.PathOf(path));
        var words = Vocabulary.AllVerbs.Select(verb => verb.Name).Concat(Vocabulary.AllOptions.Select(option => option.Name));

        Assert.Equal("", string.Join(" ", words.Where(word => !Regex.IsMatch(text, mention.Replace("{0}", word)))));
    }

    private static IEnumerable<T> Declared<T>() => Types.Where(type => !type.ContainsGenericParameters)
        .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
        .Where(field => field.FieldType.IsAssignableTo(typeof(T)))
        .Select(field => (T)field.GetValue(null));

    private static IEnumerable<(Verb Verb, Option Option, string Without, string With)> Uses() =>
        from verb in Vocabulary.AllVerbs
        from option in Vocabulary.OptionsOf(verb)
        let bare = verb.Example.Split(" -> ")[0]
        select (verb, option, bare, $"{bare} -> {option.Example}");

    /// <summary>All that binding makes of a spec, but for the text that rules keep to show.</summary>
    private static string Outcome(string spec)
    {
        var context = new Binding.BindingContext([], default);
        var document = SpecReader.Read("", spec + UseOf(spec)).Document;
        var imports = new Binding.ImportWalker(SpecSources.Gather([document]), context);
        imports.Walk(document, Binding.ModeTable.Main);
        object[] bound = [Binding.LexerHeader.Bind(imports.Clauses, context), Binding.GrammarBinder.Bind(imports.Clauses, "", context), context.Diagnostics.Select(each => each.Message)];
        return Dump(bound);
    }

    /// <summary>A fragment or a step of <c>decode</c> shows only in a rule that uses it.</summary>
    private static string UseOf(string statement) => statement.Split(' ') switch
    {
        [var verb, var name, ..] when verb == Verbs.Fragment.Name => $"\ntoken User = {{{name}}}",
        [var verb, var name, ..] when ValueFamily.AllVerbs.Any(step => step.Name == verb) => $"\ntoken User = [u] -> decode {name}",
        _ => "",
    };

    private static string Dump(object value) => value switch
    {
        null or string or Enum or Verb or Option or Place or Delegate or IFormattable or bool => $"{value}",
        IEnumerable items => $"[{string.Join(",", items.Cast<object>().Select(Dump))}]",
        _ => Dump(FieldsOf(value.GetType()).Where(field => !field.Name.Contains("Source", StringComparison.Ordinal)).Select(field => field.GetValue(value))),
    };

    private static IEnumerable<FieldInfo> FieldsOf(Type type) =>
        type is null ? [] : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly).Concat(FieldsOf(type.BaseType));
}
