using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace SmokeTests.Transparency;

/// <summary>Serves platform.js and all that it asks for, and collects its reports.</summary>
internal sealed class PlatformSite
{
    // A module that exports add(a, b).
    private static readonly byte[] Adder = Convert.FromHexString(
        "0061736D0100000001070160027F7F017F030201000707010361646400000A09010700200020016A0B"
    );

    private readonly Channel<string> _reports = Channel.CreateUnbounded<string>();
    private readonly ConcurrentDictionary<string, TaskCompletionSource> _streams = new();

    public PlatformSite(TestSite site)
    {
        var script = File.ReadAllText(
            Path.Combine(Repository.Root, "tests/Browser.SmokeTests/Transparency/platform.js")
        );
        byte[] large = [.. Enumerable.Range(0, 12_000_000).Select(index => (byte)(index % 251))];
        site.Route(Results.Text(script, "text/javascript").ExecuteAsync, "/platform.js");
        site.Route(http => Results.Text(http.Request.Query["source"], "text/javascript").ExecuteAsync(http), "/script");
        site.Route(Results.Bytes(Adder, "application/wasm").ExecuteAsync, "/add.wasm");
        site.Route(Results.Bytes(large).ExecuteAsync, "/large");
        site.Route(
            Results.Bytes("0123456789"u8.ToArray(), "text/plain", enableRangeProcessing: true).ExecuteAsync,
            "/range"
        );
        site.Route(Results.Redirect("/hash", preserveMethod: true).ExecuteAsync, "/moved");
        site.Route(
            async http => await http.Response.WriteAsync(string.Concat(await SHA256.HashDataAsync(http.Request.Body))),
            "/hash"
        );
        site.Route(EchoCookieAsync, "/cookie");
        site.Route(StreamAsync, "/stream");
        site.Route(ContinueStreamAsync, "/continue");
        site.Route(SendEventAsync, "/events");
        site.Route(
            async http => _reports.Writer.TryWrite(await new StreamReader(http.Request.Body).ReadToEndAsync()),
            "/report"
        );
        Url = site.Page($"<body data-socket='{site.Echo()}'><script type=module src=/platform.js></script>");
    }

    public string Url { get; }

    public async Task<string[]> NextReportAsync() =>
        (await _reports.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(3))).Split('\n');

    private static Task EchoCookieAsync(HttpContext http)
    {
        http.Response.Cookies.Append("seen", "yes");
        return http.Response.WriteAsync($"{http.Request.Headers.Cookie}");
    }

    private static async Task SendEventAsync(HttpContext http)
    {
        http.Response.ContentType = "text/event-stream";
        await http.Response.WriteAsync("data: first\n\n");
        await Task.Delay(Timeout.Infinite, http.RequestAborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task StreamAsync(HttpContext http)
    {
        http.Response.ContentType = "application/octet-stream";
        await http.Response.WriteAsync("first,".PadRight(2000));
        await GateOf(http).Task.WaitAsync(http.RequestAborted);
        await http.Response.WriteAsync("second");
    }

    private Task ContinueStreamAsync(HttpContext http)
    {
        GateOf(http).TrySetResult();
        return Task.CompletedTask;
    }

    private TaskCompletionSource GateOf(HttpContext http) => _streams.GetOrAdd(http.Request.Query["id"]!, _ => new());
}
