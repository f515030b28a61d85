namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// Finds a browser: in the capabilities, an environment variable, <c>PATH</c>, the usual folders, and last through
/// Selenium Manager.
/// </summary>
internal static class BrowserFinder
{
    /// <param name="installs">The browsers that would do, the best first.</param>
    /// <exception cref="SessionStartException">There is none. The message says where it was looked for.</exception>
    public static async Task<string> FindAsync(
        Capabilities capabilities,
        IReadOnlyList<BrowserInstall> installs,
        CancellationToken cancellationToken
    )
    {
        if (FindInstalled(capabilities, installs) is { } installed)
        {
            return installed;
        }

        var best = installs[0];
        try
        {
            var found = await SeleniumManager.AskAsync(best.BrowserName, null, cancellationToken).ConfigureAwait(false);
            return found.RequireBrowser();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var titles = string.Join(" or ", installs.Select(install => install.Title));
            var remedy = $"Install it, or name its executable with Capabilities.WithBinary or {best.Variable}.";
            throw new SessionStartException(
                $"""
                {titles} was not found. {remedy}
                  Environment variables: {string.Join(", ", installs.Select(install => install.Variable))}
                  On PATH: {string.Join(", ", installs.SelectMany(install => install.Commands))}
                  Folders: {string.Join(", ", installs.SelectMany(install => install.UsualPaths))}
                  Selenium Manager: {error.Message}
                """,
                error
            );
        }
    }

    /// <summary>
    /// Looks everywhere but with Selenium Manager. A named executable that is missing is an error, and no reason to use
    /// another.
    /// </summary>
    public static string? FindInstalled(Capabilities capabilities, IReadOnlyList<BrowserInstall> installs)
    {
        if (capabilities.Binary is { } binary)
        {
            return Named(binary, "the capabilities");
        }

        return installs
            .Select(install =>
                Environment.GetEnvironmentVariable(install.Variable) is { Length: > 0 } path
                    ? Named(path, install.Variable)
                    : install.Commands.Select(OnPath).Concat(install.UsualPaths).FirstOrDefault(File.Exists)
            )
            .FirstOrDefault(path => path is not null);
    }

    public static string? OnPath(string command) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => folder.Trim('"'))
            .Where(Path.IsPathRooted)
            .Select(folder =>
                Path.Combine(
                    folder,
                    OperatingSystem.IsWindows() && !Path.HasExtension(command) ? $"{command}.exe" : command
                )
            )
            .FirstOrDefault(File.Exists);

    private static string Named(string path, string source) =>
        File.Exists(path)
            ? Path.GetFullPath(path)
            : (path == Path.GetFileName(path) ? OnPath(path) : null)
                ?? throw new SessionStartException($"There is no browser at \"{path}\", which was named by {source}.");
}
