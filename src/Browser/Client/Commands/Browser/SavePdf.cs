namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Prints the page to a PDF file, and gives its bytes.</summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>await browser.SavePdfAsync("invoice.pdf", new() { Landscape = true });</code></example>
    Task<byte[]> SavePdfAsync(string path, PdfOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static async Task<byte[]> SavePdfAsync(
        BrowserTarget browser,
        string path,
        PdfOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var window = browser.Session.Window;
        var pdf = await Drawings
            .DrawAsync(
                browser.Session,
                window,
                viewportOnly: false,
                token => window.PrintAsync(options ?? new PdfOptions(), token),
                cancellationToken
            )
            .ConfigureAwait(false);
        await AtomicFile.WriteAsync(path, pdf, ownerOnly: false, cancellationToken).ConfigureAwait(false);
        return pdf;
    }
}
