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

        Print($"{Environment.NewLine}The test has stopped. The inspector is at {url}{Environment.NewLine}");
        return InspectorEnvironment.OfProcess.HasDisplay
            ? InspectorWindow.ShowAsync(url, onClosed, cancellationToken)
            : Task.CompletedTask;
    }

    /// <summary>Test runners keep a process's output back until its test has ended, but not the terminal's.</summary>
    private static void Print(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        using var error = Console.OpenStandardError();
        error.Write(bytes);
        if (!Console.IsErrorRedirected || OperatingSystem.IsWindows())
        {
            return;
        }

        try
        {
            using var terminal = new FileStream("/dev/tty", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            terminal.Write(bytes);
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            // This process has no terminal.
        }
    }
}
