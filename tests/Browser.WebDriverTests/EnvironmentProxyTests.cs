using System.Net;

namespace WebDriverTests;

/// <summary>
/// .NET reads the environment's proxy once for the whole process, so this stands in for it while no other test runs.
/// </summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(EnvironmentProxyTests))]
public sealed class EnvironmentProxyTests : MockedSession
{
    [Fact]
    public async Task It_carries_requests_to_other_machines_only()
    {
        await using var proxy = await MockDriver.StartAsync();
        var original = HttpClient.DefaultProxy;
        HttpClient.DefaultProxy = new WebProxy(proxy.Address);
        try
        {
            await using var near = await Driver.ConnectAsync();
            await using var far = await Remote.StartAsync(
                null,
                new() { Server = new Uri("http://grid.invalid/wd/hub") }
            );
            proxy.Requests.Select(request => request.Target).Should().Equal("http://grid.invalid/wd/hub/session");
        }
        finally
        {
            HttpClient.DefaultProxy = original;
        }
    }
}
