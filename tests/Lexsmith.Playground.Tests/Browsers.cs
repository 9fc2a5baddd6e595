using System.Reflection;
using PuppeteerSharp;
using Xunit.Sdk;

namespace Lexsmith.Playground.Tests;

/// <summary>Finds and starts the browsers.</summary>
internal static class Browsers
{
    /// <summary>The program that <c>LEXSMITH_CHROMIUM</c> or <c>LEXSMITH_FIREFOX</c> names, or one on the path; null if there is none.</summary>
    public static string Find(SupportedBrowser browser) => Environment.GetEnvironmentVariable(VariableOf(browser)) ?? (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in browser == SupportedBrowser.Firefox ? ["firefox-esr", "firefox"] : (string[])["chromium", "chromium-browser", "google-chrome"]
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static string VariableOf(SupportedBrowser browser) => $"LEXSMITH_{browser}".ToUpperInvariant();

    /// <summary>Starts a browser that looks up no name, so that it calls no service of its maker's.</summary>
    public static Task<IBrowser> LaunchAsync(SupportedBrowser browser)
    {
        var options = new LaunchOptions { Browser = browser, ExecutablePath = Find(browser), Headless = true, Timeout = 120_000 };
        if (browser == SupportedBrowser.Firefox)
        {
            options.ExtraPrefsFirefox = new()
            {
                ["network.dns.disabled"] = true,
                ["network.trr.mode"] = 5,
                ["network.proxy.type"] = 0,
                ["services.settings.server"] = "data:,#remote-settings-dummy/v1",
            };
            options.Env["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1";
        }
        else
        {
            // Chromium refuses to run as root with its sandbox on.
            options.Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
                "--no-proxy-server", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : (string[])[],
            ];
        }

        return Puppeteer.LaunchAsync(options);
    }
}

/// <summary>Runs a theory in a browser, or reports it as skipped if this machine lacks that.</summary>
internal abstract class InBrowserAttribute : DataAttribute
{
    private readonly SupportedBrowser _browser;

    protected InBrowserAttribute(SupportedBrowser browser) =>
        (_browser, Skip) = (browser, Browsers.Find(browser) is null ? $"This machine has no {browser}, and {Browsers.VariableOf(browser)} is not set." : null);

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => [[_browser]];
}

internal sealed class InChromiumAttribute() : InBrowserAttribute(SupportedBrowser.Chromium);

internal sealed class InFirefoxAttribute() : InBrowserAttribute(SupportedBrowser.Firefox);
