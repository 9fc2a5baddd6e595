using System.Text.Json.Nodes;
using StreamJsonRpc;

namespace Lexsmith.Package.Tests.Editors;

/// <summary>What the Language Server Protocol asks of any server.</summary>
[Collection(nameof(Feed))]
public class ProtocolTests(Feed feed)
{
    private const int NotInitialized = -32002, InvalidRequest = -32600, ContentModified = -32801;

    [Fact]
    public async Task Messages_count_only_between_initialize_and_shutdown()
    {
        await using var editor = new Editor(feed.Tool, feed.NewFolder());
        await editor.Type("num‸ber");
        Assert.Equal(NotInitialized, await ErrorOf(editor.Ask("hover")));
        Assert.Equal(NotInitialized, await ErrorOf(editor.Request("shutdown")));
        Assert.Equal(NotInitialized, await ErrorOf(editor.Request("no/such")));
        await Assert.ThrowsAnyAsync<RemoteRpcException>(() => editor.Request("initialize", new { RootUri = new[] { 1 } }));

        await editor.Initialize();
        Assert.Null(await editor.Ask("hover"));
        Assert.Equal(InvalidRequest, await ErrorOf(editor.Initialize()));

        await editor.Request("shutdown");
        Assert.Equal(InvalidRequest, await ErrorOf(editor.Ask("hover")));
        Assert.Equal(InvalidRequest, await ErrorOf(editor.Request("shutdown")));
        Assert.Equal(0, await editor.Exit());
    }

    [Fact]
    public async Task Exit_is_heard_before_initialize()
    {
        await using var editor = new Editor(feed.Tool, feed.NewFolder());

        Assert.Equal(1, await editor.Exit());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_server_ends_with_the_editors_process(bool isOnCommandLine)
    {
        // Any process will do for the editor's.
        await using var owner = new Editor(feed.Tool, feed.NewFolder());
        await using var editor = new Editor(feed.Tool, feed.NewFolder(), isOnCommandLine ? [$"--clientProcessId={owner.Server.Id}"] : []);
        await editor.Initialize(processId: isOnCommandLine ? null : owner.Server.Id);
        await editor.Type("number");
        Assert.Empty(await editor.Problems());

        await owner.Exit();

        await editor.Server.WaitForExitAsync().WaitAsync(Editor.Patience);
        Assert.Equal(1, editor.Server.ExitCode);
    }

    [Theory]
    [InlineData("file://localhost")]
    [InlineData("file://LocalHost")]
    public async Task An_address_may_name_this_machine_and_the_editor_a_process_out_of_sight(string origin)
    {
        var folder = feed.NewFolder(("lib.tokens", "mode Tag"));
        await using var editor = await new Editor(feed.Tool, folder, "--clientProcessId", $"{int.MaxValue}") { Origin = origin }.Initialize();

        await editor.Type("import \"lib.tokens\"\nnumber -> push Tag");

        Assert.Empty(await editor.Problems());
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{ "textDocument": { "hover": { "contentFormat": ["plaintext", "markdown"] }, "documentSymbol": null } }""")]
    public async Task An_editor_gets_no_form_that_it_has_not_asked_for(string capabilities)
    {
        await using var editor = await new Editor(feed.Tool, feed.NewFolder()).Initialize(capabilities);
        Assert.Equal((true, false), ((bool)editor.Offers["renameProvider"], (bool)editor.Offers["codeActionProvider"]));

        await editor.Type("number -> h‸ex, exponant\nmode Tag\ntoken Name = /a/");
        var hover = (await editor.Ask("hover"))["contents"];
        Assert.Equal(("plaintext", "hex: 0x1F is a number too.\n\nAs in '-> hex'"), ((string)hover["kind"], (string)hover["value"]));
        Assert.Empty(await editor.AskAll("codeAction"));
        Assert.Equal(
            [("Number", 14, null, 0), ("Tag", 2, null, 1), ("Name", 14, "Tag", 2)],
            (await editor.AskAll("documentSymbol")).Select(each =>
                ((string)each["name"], (int)each["kind"], (string)each["containerName"], (int)each["location"]["range"]["start"]["line"])));

        await editor.Type("number\nhide ‸");
        Assert.InRange((await editor.AskAll("completion")).Max(item => (int)item["kind"]), 1, 18);
    }

    [Fact]
    public async Task An_editor_without_code_action_literals_gets_a_fix_as_a_command()
    {
        await using var editor = await new Editor(feed.Tool, feed.NewFolder()).Initialize("""{ "workspace": { "applyEdit": true } }""");
        await editor.Type("keyword if");
        var command = Assert.Single(await editor.AskAll("codeAction"));
        Assert.Equal((string)editor.Offers["executeCommandProvider"]["commands"][0], (string)command["command"]);
        var execution = new { Command = command["command"], Arguments = command["arguments"] };

        await editor.Request("workspace/executeCommand", execution);
        Assert.Equal("keywords if", Editor.Apply("keyword if", (await editor.AskedToApply.Reader.ReadAsync())["changes"][0].AsArray()));

        await editor.Type("# moved\nkeyword if");
        Assert.Equal(ContentModified, await ErrorOf(editor.Request("workspace/executeCommand", execution)));
    }

    [Fact]
    public async Task Fixes_are_left_out_when_only_other_actions_are_wanted()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder());
        await editor.Type("keyword if");
        async Task<int> Count(params string[] only) => ((JsonArray)await editor.Ask("codeAction", context: new { only })).Count;

        Assert.Equal((1, 1, 0, 0), (await Count("refactor", "quickfix"), await Count(""), await Count("source.fixAll"), await Count("quickfix.other")));
    }

    private static async Task<int> ErrorOf(Task request) => (await Assert.ThrowsAsync<RemoteInvocationException>(() => request)).ErrorCode;
}
