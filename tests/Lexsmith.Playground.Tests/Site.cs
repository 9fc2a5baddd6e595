using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;
using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

/// <summary>The playground, published with the README's command and served as plain files on the loopback address, and the headless browsers.</summary>
public sealed class Site : IAsyncLifetime
{
    private readonly Dictionary<SupportedBrowser, IBrowser> _browsers = [];
    private readonly Dictionary<SupportedBrowser, Tab> _shared = [];
    private WebApplication _server;

    /// <summary>Picks the paths that the server answers with 503.</summary>
    public Predicate<string> IsUnavailable { get; set; }

    /// <summary>In a folder, since many hosts put a page there.</summary>
    public string Address => _server.Urls.First() + "/some/folder/";

    /// <summary>The same on a second port, of which the browser has cached nothing.</summary>
    public string UnvisitedAddress => _server.Urls.Last() + "/some/folder/";

    /// <summary>The method, path and query of each request that the server got.</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    public string Folder { get; private set; }

    public async Task InitializeAsync()
    {
        Folder = Path.Combine(Environment.GetEnvironmentVariable("LEXSMITH_PLAYGROUND") ?? Publish(), "wwwroot");
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0", "http://127.0.0.1:0");
        _server = builder.Build();
        _server.Use((HttpContext context, RequestDelegate next) =>
        {
            Requests.Enqueue($"{context.Request.Method} {context.Request.Path}{context.Request.QueryString}");
            if (IsUnavailable?.Invoke(context.Request.Path) != true)
            {
                return next(context);
            }

            context.Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
            return context.Response.WriteAsync("Try again.");
        });
        _server.UseFileServer(new FileServerOptions { FileProvider = new PhysicalFileProvider(Folder), RequestPath = "/some/folder" });
        await _server.StartAsync();
    }

    public async Task<Tab> NewTabAsync(SupportedBrowser browser) =>
        await Tab.OpenAsync(_browsers.GetValueOrDefault(browser) ?? (_browsers[browser] = await Browsers.LaunchAsync(browser)));

    public async Task<Tab> OpenAsync(SupportedBrowser browser, string address)
    {
        var tab = await NewTabAsync(browser);
        await tab.Page.GoToAsync(address);
        await tab.SettleAsync();
        return tab;
    }

    /// <summary>Follows a link in the one tab of a browser that the tests share, since starting .NET takes longer than most of them.</summary>
    public async Task<Tab> ShowAsync(SupportedBrowser browser, string spec, string input)
    {
        var tab = _shared.GetValueOrDefault(browser) ?? (_shared[browser] = await OpenAsync(browser, Address));
        await tab.Page.BringToFrontAsync();
        await tab.Page.EvaluateExpressionAsync("document.getElementById('tokens-tab').click()");
        await tab.FollowAsync(spec, input);
        return tab;
    }

    public async Task DisposeAsync()
    {
        await Task.WhenAll(_browsers.Values.Select(browser => browser.DisposeAsync().AsTask()));
        await (_server?.DisposeAsync() ?? default);
    }

    internal static Command Dotnet(params string[] arguments) =>
        new("dotnet", arguments) { Variables = { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_TieredPGO"] = "0" } };

    private static string Publish()
    {
        var folder = Repository.PathOf("artifacts/playground");
        Dotnet("publish", "src/Lexsmith.Playground", "-o", folder).Succeed();
        return folder;
    }
}

/// <summary>The tests that share the site.</summary>
[CollectionDefinition(nameof(Site))]
public sealed class SiteUsers : ICollectionFixture<Site>;
