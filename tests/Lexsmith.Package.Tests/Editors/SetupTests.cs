namespace Lexsmith.Package.Tests.Editors;

/// <summary>The ways into the server that the manual gives.</summary>
[Collection(nameof(Feed))]
public class SetupTests(Feed feed)
{
    [NeedsFact("nvim")]
    public void Neovim_is_served_with_the_lines_of_the_manual()
    {
        var lines = File.ReadAllText(Repository.PathOf("docs/editors.md")).Split("```lua")[1].Split("```")[0];
        var folder = feed.NewFolder(("init.lua", lines), ("my spec.tokens", "import \"my lib.tokens\"\ntoken Face = \"😀\" -> push Iner\n"), ("my lib.tokens", "mode Inner\n"));
        var neovim = new Command("nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "my spec.tokens", "-S", Repository.PathOf("tests/editors/neovim.lua"))
        {
            Folder = folder,
            Variables = { ["PATH"] = Path.GetDirectoryName(feed.Tool) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"), ["XDG_CACHE_HOME"] = folder },
        };

        Assert.Equal(
            """
            LEX019 Iner
            token Face = "😀" -> push Inner
            Kind `Face`. Examples: `😀`
            Inner Main
            my lib.tokens
            token Face = "😀" -> push Tag
            done
            """,
            neovim.Succeed().TrimEnd());
    }

    [NeedsFact("node")]
    public void The_VS_Code_extension_starts_the_server_or_says_how_to_install_it()
    {
        static string Activate(string tool) => new Command("node", Repository.PathOf("tests/editors/vscode.js"), Repository.PathOf("src/vscode-tokens"), tool).Succeed();

        Assert.Equal("starts: lexsmith lsp for file:lexsmith untitled:lexsmith\n", Activate(feed.Tool));
        Assert.Matches("^warns: .*dotnet tool install --global Lexsmith.Tool", Activate(Path.Combine(feed.NewFolder(), "missing")));
    }
}
