using System.IO.Compression;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Sends files to a server, each in a ZIP of its own.</summary>
internal sealed class FileTransfer(ServerSession session) : IFileTransfer
{
    // Grid 4 has the first. Selenium 3, chromedriver and most clouds have the second.
    private static readonly string[] Commands = ["grid/file", "chromium/file"];

    public async Task<string> TransferAsync(string path, CancellationToken cancellationToken)
    {
        var archive = await ZipAsync(path, cancellationToken).ConfigureAwait(false);
        foreach (var command in session.Dialect == Dialect.W3C ? Commands : Commands.Reverse())
        {
            try
            {
                return (
                    await session
                        .SendAsync(command, new() { ["file"] = archive })
                        .WaitAsync(cancellationToken)
                        .ConfigureAwait(false)
                ).AsText(command);
            }
            catch (ProtocolException error) when (error.IsUnsupported())
            {
                // The other may be there.
            }
        }

        return session.Address.IsLoopback
            ? path
            : throw new UnsupportedCommandException(
                $"{session.Address} takes no files, so \"{Path.GetFileName(path)}\" cannot reach its "
                    + "browser. A Selenium Grid in front of it would."
            );
    }

    private static async Task<string> ZipAsync(string path, CancellationToken cancellationToken)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            await zip.CreateEntryFromFileAsync(
                    path,
                    Path.GetFileName(path),
                    CompressionLevel.Fastest,
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        return Convert.ToBase64String(bytes.GetBuffer(), 0, (int)bytes.Length);
    }
}
