using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// A confined package, as Ubuntu's browsers and drivers are. It has a temporary folder of its own and sees no hidden
/// folder in the home folder, so whatever it gets by path must be in the one place that is sure to be shared.
/// </summary>
internal sealed partial record Snap(string Name)
{
    private const string Launcher = "snap";
    private const int MostHops = 16;
    private const int LongestWrapper = 16 * 1024;

    /// <summary>
    /// The snap that an executable starts, if any. Links and wrapper scripts lead to a command such as
    /// <c>/snap/bin/firefox</c> or <c>/snap/bin/firefox.geckodriver</c>, which is a link to the launcher.
    /// </summary>
    public static Snap? StartedBy(string? executable)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        var path = executable;
        for (var hops = 0; hops < MostHops && File.Exists(path); hops++)
        {
            var file = new FileInfo(path);
            if (Path.GetFileName(file.LinkTarget) == Launcher)
            {
                return new Snap(file.Name.Split('.')[0]);
            }

            path = file.LinkTarget is { } target ? Path.GetFullPath(target, file.DirectoryName!) : WrappedBy(file);
        }

        return null;
    }

    /// <summary>Gives the snap's folder in the home folder, which is missing until it has first run.</summary>
    /// <exception cref="SessionStartException">It could not be made.</exception>
    public string CreateSharedFolder()
    {
        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile,
            Environment.SpecialFolderOption.DoNotVerify
        );
        try
        {
            var snaps = TempFolder.CreatePrivate(Path.Combine(home, "snap"));
            return Directory.CreateDirectory(Path.Combine(snaps, Name, "common")).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SessionStartException(
                $"The snap {Name} can be given files only in the home folder \"{home}\". {error.Message} "
                    + "Run as a user who can write there, or use a browser that is not a snap.",
                error
            );
        }
    }

    /// <summary>The snap's command that a shell script hands over to, or null.</summary>
    private static string? WrappedBy(FileInfo file)
    {
        if (file.Length > LongestWrapper)
        {
            return null;
        }

        try
        {
            var handOver = HandOver().Match(File.ReadAllText(file.FullName, Encoding.UTF8));
            return handOver.Success ? handOver.Groups["command"].Value : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A script must be readable to run, so this is none.
            return null;
        }
    }

    [GeneratedRegex("""^[^#\n]*\bexec\s+["']?(?<command>(/[^\s"']+)?/snap/bin/[\w.-]+)""", RegexOptions.Multiline)]
    private static partial Regex HandOver();
}
