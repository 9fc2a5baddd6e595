using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

/// <summary>The tabs that take a spec away: "Generated C#" and "Use it".</summary>
[Collection(nameof(Site))]
public class UseTests(Site site)
{
    /// <summary>That of <c>dotnet new console</c>, with what the package would add.</summary>
    private static readonly string Project = $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <EnableNETAnalyzers>false</EnableNETAnalyzers>
          </PropertyGroup>
          <Import Project="{Repository.PathOf("src/Lexsmith/buildTransitive")}/Lexsmith.props" />
          <ItemGroup>
            <Reference Include="Lexsmith" HintPath="{AppContext.BaseDirectory}Lexsmith.dll" />
            <Analyzer Include="{AppContext.BaseDirectory}generator/*.dll" />
          </ItemGroup>
          <Import Project="{Repository.PathOf("src/Lexsmith/buildTransitive")}/Lexsmith.targets" />
        </Project>
        """;

    // The files do not depend on the browser.
    [Theory, InChromium]
    public async Task The_files_of_Use_it_build_and_print_the_tokens_of_the_page(SupportedBrowser browser)
    {
        string[] specs =
        [
            "word [a-z] -> call OnWord, convert Shout\nnumber -> as Money, call OnWord\ntoken Id = /#[0-9]/ -> as Guid\nordinary",
            "lexer event -> internal, kinds My.Tok\r\nnamespace My.class\r\nword [a-z] -> call lock\r\nnumber -> as global::Amount\r\nordinary",
        ];
        var (tab, root) = (await site.ShowAsync(browser, "", ""), Directory.CreateTempSubdirectory("lexsmith-").FullName);
        var examples = await tab.Page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('#examples [label=Examples] option')].map(each => each.value)");
        var expected = new List<string[]>();
        foreach (var start in examples.Append("json").Concat(specs))
        {
            await tab.ClickAsync("#tokens-tab");
            await (specs.Contains(start) ? tab.FollowAsync(start, "ab,12") : tab.ChooseAsync(start));
            expected.Add([.. (await tab.RowsAsync()).Select(row => $"{row[0]} {row[1]}")]);
            await tab.ClickAsync("#use-tab");
            var folder = Directory.CreateDirectory(Path.Combine(root, $"App{expected.Count}")).FullName;
            foreach (var (name, text) in (await tab.SaveAllAsync("#use-panel")).Append(new($"App{expected.Count}.csproj", Project)))
            {
                File.WriteAllText(Path.Combine(folder, name), text);
            }
        }

        var apps = expected.Select((_, index) => $"App{index + 1}").ToList();
        var projects = string.Concat(apps.Select(app => $"<Project Path='{app}/{app}.csproj' />"));
        File.WriteAllText(Path.Combine(root, "All.slnx"), $"<Solution>{projects}</Solution>");
        Site.Dotnet("build").In(root).Succeed();
        Assert.All(apps.Zip(expected), each =>
        {
            var printed = new Command("dotnet", $"bin/Debug/net10.0/{each.First}.dll").In(Path.Combine(root, each.First)).Succeed();
            Assert.NotEmpty(each.Second);
            Assert.All(each.Second, token => Assert.Contains($"\n{token} ", "\n" + printed));
        });
        Directory.Delete(root, recursive: true);
    }

    [Theory, InChromium, InFirefox]
    public async Task The_keyboard_and_the_buttons_copy_the_whole_text_and_no_more(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "keywords " + string.Join(' ', Enumerable.Range(0, 250).Select(number => $"k{number}")), "k1");
        await tab.ClickAsync("#code-tab");
        var code = Assert.Single(await tab.SaveAllAsync("#code-actions")).Value;
        Assert.InRange(code.Length, 300_001, int.MaxValue);
        await tab.PressAsync("Tab", "Tab", "Tab", "Control+a", "Control+c");
        Assert.Equal(code, await tab.ClipboardAsync());

        await tab.ClickAsync("#use-tab");
        var files = await tab.SaveAllAsync("#use-panel");
        await tab.PressAsync("Tab", "Control+a", "Control+c");
        Assert.Equal(files["Program.cs"].TrimEnd(), (await tab.ClipboardAsync()).TrimEnd());

        await tab.ClickAsync("[aria-label='Copy MyLexer.tokens']");
        await tab.UntilAsync("document.getElementById('use-files').innerText.includes('Copied')");
        Assert.Equal(files["MyLexer.tokens"], await tab.ClipboardAsync());
    }

    [Theory, InChromium, InFirefox]
    public async Task Nothing_is_saved_of_an_earlier_spec(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "number\n", "1");
        await tab.ClickAsync("#use-tab");

        await tab.TypeAsync("#spec", "newl");
        await tab.SettleAsync();
        Assert.Empty(await tab.SaveAllAsync("#results-pane"));
        Assert.StartsWith("The spec has errors.", await tab.TextAsync("#use-panel"));

        await tab.TypeAsync("#spec", "ine");
        await tab.SettleAsync();
        Assert.EndsWith("number\nnewline", (await tab.SaveAllAsync("#use-panel"))["MyLexer.tokens"]);

        // Nor while an edit is being compiled.
        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>(
            $"{Tab.Editor("#spec")}.trigger('keyboard', 'type', {{ text: ' ' }}), !document.querySelector('[aria-label^=Save]:enabled')"));
    }
}
