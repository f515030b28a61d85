using System.Text;

namespace Fluent.Browser.Inspecting;

/// <summary>Brings the inspector's address to the person.</summary>
internal static class Announcement
{
    /// <summary>Raises the event or, if nobody listens for it, prints the address and opens a window.</summary>
    /// <inheritdoc cref="InspectorWindow.ShowAsync"/>
    public static Task ShowAsync(
        Uri url,
        IReadOnlyList<InspectedUser> users,
        Action onClosed,
        CancellationToken cancellationToken
    )
    {
        var heard = users.Where(user => user.Session.Events.HasListeners<InspectorOpened>()).ToList();
        if (heard.Count > 0)
        {
            heard.ForEach(user => user.Session.Events.Emit(new InspectorOpened(url)));
            return Task.CompletedTask;
        }

        var isSeen = Print(
            $"{Environment.NewLine}The test has stopped. The inspector is at {url}{Environment.NewLine}"
        );
        return InspectorEnvironment.OfProcess.HasDisplay ? InspectorWindow.ShowAsync(url, onClosed, cancellationToken)
            : isSeen ? Task.CompletedTask
            : LeaveInFileAsync(url, cancellationToken);
    }

    /// <summary>With no window and no terminal, a file is the only way out. It goes when the test resumes.</summary>
    private static async Task LeaveInFileAsync(Uri url, CancellationToken cancellationToken)
    {
        var path = Path.Combine(AppContext.BaseDirectory, $"inspector-{url.Port}.txt");
        var writing = AtomicFile.WriteAsync(
            path,
            Encoding.UTF8.GetBytes($"{url}\n"),
            ownerOnly: true,
            cancellationToken
        );

        // A folder that cannot be written leaves the standard error, which somebody may be reading after all.
        await writing.IgnoringFailure();
        if (writing.IsCompletedSuccessfully)
        {
            cancellationToken.Register(() => File.Delete(path));
        }
    }

    /// <summary>Test runners keep a process's output back until its test has ended, but not the terminal's.</summary>
    /// <returns>Whether it reached a terminal.</returns>
    private static bool Print(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        using var error = Console.OpenStandardError();
        error.Write(bytes);
        if (!Console.IsErrorRedirected || OperatingSystem.IsWindows())
        {
            return !Console.IsErrorRedirected;
        }

        try
        {
            using var terminal = new FileStream("/dev/tty", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            terminal.Write(bytes);
            return true;
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            // This process has no terminal.
            return false;
        }
    }
}
