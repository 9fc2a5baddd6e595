using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;
using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

/// <summary>The playground, published with the README's command and served as plain files on the loopback address, and a headless Chromium.</summary>
public sealed class Site : IAsyncLifetime
{
    private WebApplication _server;
    private IBrowser _browser;
    private Tab _shared;

    /// <summary>The browser: <c>LEXSMITH_CHROMIUM</c>, or one on the path; null if there is none.</summary>
    public static string Chromium { get; } = Environment.GetEnvironmentVariable("LEXSMITH_CHROMIUM") ?? (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in (string[])["chromium", "chromium-browser", "google-chrome"]
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>In a folder, since many hosts put a page there.</summary>
    public string Address => _server.Urls.Single() + "/some/folder/";

    /// <summary>The method, path and query of each request that the server got.</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    public string Folder { get; private set; }

    public async Task InitializeAsync()
    {
        if (Chromium is null)
        {
            return;
        }

        Folder = Path.Combine(Environment.GetEnvironmentVariable("LEXSMITH_PLAYGROUND") ?? Publish(), "wwwroot");
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _server = builder.Build();
        _server.Use((HttpContext context, RequestDelegate next) =>
        {
            Requests.Enqueue($"{context.Request.Method} {context.Request.Path}{context.Request.QueryString}");
            return next(context);
        });
        _server.UseFileServer(new FileServerOptions { FileProvider = new PhysicalFileProvider(Folder), RequestPath = "/some/folder" });
        await _server.StartAsync();

        // Chromium refuses to run as root with its sandbox on.
        string[] quiet = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
        _browser = await Puppeteer.LaunchAsync(new() { ExecutablePath = Chromium, Headless = true, Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet });
    }

    public Task<Tab> OpenAsync(string address) => Tab.OpenAsync(_browser, address);

    /// <summary>Follows a link in the one tab that the tests share, since starting .NET takes longer than most of them.</summary>
    public async Task<Tab> ShowAsync(string spec, string input)
    {
        _shared ??= await OpenAsync(Address);
        await _shared.Page.BringToFrontAsync();
        await _shared.FollowAsync(spec, input);
        return _shared;
    }

    public async Task DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? default);
        await (_server?.DisposeAsync() ?? default);
    }

    private static string Publish()
    {
        var folder = Repository.PathOf("artifacts/playground");
        new Command("dotnet", "publish", "src/Lexsmith.Playground", "-o", folder) { Variables = { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_TieredPGO"] = "0" } }.Succeed();
        return folder;
    }
}

/// <summary>The tests that share the site.</summary>
[CollectionDefinition(nameof(Site))]
public sealed class SiteUsers : ICollectionFixture<Site>;

/// <summary>A fact that is reported as skipped without a browser.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Site.Chromium is null ? "This machine has no chromium, and LEXSMITH_CHROMIUM is not set." : null;
}
