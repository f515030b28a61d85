using Fluent.Browser.Expect;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using static Fluent.Browser.Expect.Expectations;

namespace SmokeTests;

/// <summary>A React application that we did not write.</summary>
public sealed class SwaggerUiTests
{
    private const string Description = """
        { "openapi": "3.0.1", "info": { "title": "Greeter", "version": "1" }, "paths": { "/greeting/{name}": { "get": {
          "parameters": [{ "name": "name", "in": "path", "required": true, "schema": { "type": "string" } }],
          "responses": { "200": { "description": "A greeting" } } } } } }
        """;

    [Fact]
    public async Task An_operation_is_tried_out()
    {
        await using var site = await TestSite.StartAsync(app =>
        {
            app.UseSwaggerUI(swagger => swagger.SwaggerEndpoint("/api.json", "Greeter"));
            app.MapGet("/api.json", () => Results.Content(Description, "application/json"));
            app.MapGet("/greeting/{name}", (string name) => new { Text = $"Hello, {name}" });
        });
        await using var browser = await Remote.StartAsync(
            Loopback.Chrome,
            new() { BaseUrl = new Uri(site.Origin), WaitTimeout = TimeSpan.FromSeconds(30) }
        );
        await browser.NavigateAsync("/swagger");

        var operation = browser.FindAll(".opblock").WithText("/greeting")[0];
        await operation.Find(".opblock-summary-control").ClickAsync();
        await operation.Find("button=Try it out").ClickAsync();
        await operation.Find(Selector.Placeholder("name")).SetValueAsync("Zoë");
        await operation.Find(Selector.Role("button", "Execute")).ClickAsync();

        var response = operation.Find(".live-responses-table").Find("tbody");
        await Expect(response.Find(".response-col_status")).ToHaveTextAsync("200");
        await Expect(response.Find(".highlight-code"))
            .ToHaveTextAsync(TextMatch.Containing("\"text\": \"Hello, Zoë\""));
    }
}
