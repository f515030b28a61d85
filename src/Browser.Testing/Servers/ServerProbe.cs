using System.Net;
using System.Net.Sockets;

namespace Fluent.Browser.Testing;

/// <summary>Asks whether a server is there.</summary>
internal sealed class ServerProbe(Uri url) : IDisposable
{
    private static readonly TimeSpan ConnectPatience = TimeSpan.FromSeconds(3);

    // Nothing is read from the reply, so a development certificate will do. Browsers make their own check.
    private readonly HttpClient _client = new(
        new HttpClientHandler
        {
            AllowAutoRedirect = false,
            UseProxy = !url.IsLoopback,
            ServerCertificateCustomValidationCallback = HttpClientHandler.DangerousAcceptAnyServerCertificateValidator,
        }
    )
    {
        Timeout = Timeout.InfiniteTimeSpan,
    };

    /// <summary>A sentence on why the server is not ready.</summary>
    public string LastAnswer { get; private set; } = "It did not answer.";

    public async Task<bool> IsPortTakenAsync(CancellationToken cancellationToken)
    {
        using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        var connecting = socket.ConnectAsync(url.IdnHost, url.Port, cancellationToken).AsTask();
        await connecting.WaitAsync(ConnectPatience, cancellationToken).IgnoringFailure();
        cancellationToken.ThrowIfCancellationRequested();
        return connecting.IsCompletedSuccessfully;
    }

    public async Task<bool> IsReadyAsync(CancellationToken cancellationToken)
    {
        try
        {
            using var response = await _client
                .GetAsync(url, HttpCompletionOption.ResponseHeadersRead, cancellationToken)
                .ConfigureAwait(false);
            LastAnswer = $"Its last answer had the status {(int)response.StatusCode}.";
            return response.StatusCode < HttpStatusCode.InternalServerError;
        }
        catch (HttpRequestException error)
        {
            LastAnswer = $"The last request failed: {error.GetBaseException().Message.TrimEnd('.')}.";
            return false;
        }
    }

    public void Dispose() => _client.Dispose();
}
