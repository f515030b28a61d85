using System.Text.Json;
using Microsoft.AspNetCore.Http.Extensions;

namespace ConformanceTests.HardPages;

/// <summary>Runs each case in Pages/. README.md has the format.</summary>
[NeedsOnlyAPage]
public sealed class HardPageTests : Conformance
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "HardPages", "Pages");
    private static readonly Lazy<string> Served = new(Serve);

    public static TheoryData<string> Cases =>
        [.. Directory.GetFiles(Folder, "*.json").Select(path => Path.GetFileNameWithoutExtension(path)).Order()];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_person_would_get_the_same(string page)
    {
        using var scratch = new Scratch();
        await Browser.NavigateAsync($"{Served.Value}/{page}.html");
        foreach (var step in Read(page).GetProperty("steps").EnumerateArray())
        {
            var run = new HardPageStep(Browser, step, scratch);
            var error = await Record.ExceptionAsync(run.RunAsync);
            if (run.MustFail)
            {
                error.Should().BeOfType<ElementNotActionableException>("a person could not do {0}", step);
            }
            else
            {
                error.Should().BeNull("a person could do {0}", step);
            }
        }
    }

    private static JsonElement Read(string page) =>
        JsonElement.Parse(File.ReadAllText(Path.Combine(Folder, $"{page}.json")));

    private static string Serve()
    {
        foreach (var path in Directory.GetFiles(Folder, "*.html"))
        {
            var html = File.ReadAllText(path)
                .Replace("{{other}}", TestSite.CrossSite(Site.Origin), StringComparison.Ordinal);
            var headers =
                File.Exists(Path.ChangeExtension(path, "json"))
                && Read(Path.GetFileNameWithoutExtension(path)).TryGetProperty("headers", out var given)
                    ? given.EnumerateObject().ToList()
                    : [];
            Site.Route(
                http =>
                {
                    headers.ForEach(header => http.Response.Headers[header.Name] = header.Value.GetString());
                    return Results.Content(html, "text/html; charset=utf-8").ExecuteAsync(http);
                },
                $"/{Path.GetFileName(path)}"
            );
        }

        Site.Route(Results.File(Path.Combine(Folder, "log.js"), "text/javascript").ExecuteAsync, "/log.js");
        Site.Route(
            async http =>
            {
                await Task.Delay(
                    int.Parse(http.Request.Query["ms"]!, System.Globalization.CultureInfo.InvariantCulture)
                );
                http.Response.Redirect(
                    $"{UriHelper.BuildAbsolute(http.Request.Scheme, http.Request.Host)}{http.Request.Query["to"]}"
                );
            },
            "/delay"
        );
        return Site.Origin;
    }
}
