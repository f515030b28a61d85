namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// Ends our processes, and then deletes our folders, when a program exits without disposing its sessions.
/// </summary>
internal static class ExitCleanup
{
    private static int s_registered;

    public static void Ensure()
    {
        if (Interlocked.Exchange(ref s_registered, 1) == 0)
        {
            AppDomain.CurrentDomain.ProcessExit += static (_, _) =>
            {
                ChildProcess.KillAll();
                TempFolder.DeleteAll();
            };
        }
    }
}
