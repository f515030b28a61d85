namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// The throw-away profile that a Firefox runs in: empty, or a copy of the one that a <c>-profile</c> argument names.
/// </summary>
internal sealed class FirefoxProfile(string path)
{
    // The first is Windows's, the second every other system's, and the third a link that Linux adds.
    private static readonly string[] LockFiles = ["parent.lock", ".parentlock", "lock"];
    private const string AddressFile = "WebDriverBiDiServer.json";

    public string Folder => path;

    /// <summary>Takes <c>-profile</c> and its path out of the arguments.</summary>
    /// <returns>That path, or null if there is none.</returns>
    public static string? TakeNamed(List<string> arguments)
    {
        var index = arguments.FindIndex(argument =>
            argument.Split('=')[0].ToUpperInvariant() is "-PROFILE" or "--PROFILE"
        );
        if (index < 0)
        {
            return null;
        }

        var joined = arguments[index].Split('=', 2).ElementAtOrDefault(1);
        var named = joined
            ?? arguments.ElementAtOrDefault(index + 1)
            ?? throw new SessionStartException("Firefox's -profile argument must be followed by a folder.");
        arguments.RemoveRange(index, joined is null ? 2 : 1);
        return named;
    }

    /// <param name="original">The user's profile, which is read and never changed, or null.</param>
    /// <param name="preferences">The <c>prefs</c> of the capabilities.</param>
    /// <exception cref="SessionStartException">The original is missing, or in use.</exception>
    public void Create(string? original, JsonElement? preferences)
    {
        Directory.CreateDirectory(path);
        if (original is not null)
        {
            try
            {
                ThrowIfLocked(original);
                Copy(new DirectoryInfo(original), path);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new SessionStartException(
                    $"The Firefox profile \"{original}\" could not be read: "
                        + $"{error.Message} Name a profile's folder, or leave out -profile for a fresh one.",
                    error
                );
            }
        }

        var downloads = Directory.CreateDirectory(Path.Combine(path, "downloads")).FullName;
        File.AppendAllText(Path.Combine(path, "user.js"), $"\n{FirefoxPreferences.Write(preferences, downloads)}");
    }

    /// <summary>Where Firefox listens for BiDi, or null until it has said so.</summary>
    public Uri? ReadAddress()
    {
        try
        {
            var address = Json.Parse(File.ReadAllBytes(Path.Combine(path, AddressFile)));
            return new UriBuilder("ws", address.Text("ws_host"), (int)address.Number("ws_port"), "session").Uri;
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            return null;
        }
    }

    /// <summary>A running Firefox is in the middle of writing its databases, so a copy of them would be torn.</summary>
    private static void ThrowIfLocked(string original)
    {
        foreach (var lockFile in LockFiles[..2].Select(name => Path.Combine(original, name)).Where(File.Exists))
        {
            try
            {
                using var file = File.Open(lockFile, FileMode.Open, FileAccess.Read, FileShare.Read);
                if (OperatingSystem.IsLinux())
                {
                    file.Lock(0, 0);
                }
            }
            catch (IOException error)
            {
                throw new SessionStartException(
                    $"The Firefox profile \"{original}\" is locked. Close the Firefox that uses it, "
                        + "or leave out -profile for a fresh one.",
                    error
                );
            }
        }
    }

    private static void Copy(DirectoryInfo source, string destination)
    {
        foreach (
            var entry in source
                .EnumerateFileSystemInfos()
                .Where(entry => entry.Name != AddressFile && !LockFiles.Contains(entry.Name))
        )
        {
            var target = Path.Combine(destination, entry.Name);
            if (entry is DirectoryInfo folder)
            {
                Copy(folder, Directory.CreateDirectory(target).FullName);
            }
            else
            {
                // A managed profile's files may be read-only, and Firefox must be able to write to its copy.
                ((FileInfo)entry).CopyTo(target).IsReadOnly = false;
            }
        }
    }
}
