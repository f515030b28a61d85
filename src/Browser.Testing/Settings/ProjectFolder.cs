namespace Fluent.Browser.Testing;

/// <summary>Where a test project's sources are, for files that belong beside them and not under <c>bin/</c>.</summary>
internal static class ProjectFolder
{
    /// <summary>
    /// The folder that the build recorded, or else the nearest one above the program with a project file. Tests that
    /// were published to another machine have only their own folder.
    /// </summary>
    public static string Find()
    {
        if (AppContext.GetData("Fluent.Browser.ProjectFolder") is string recorded && Directory.Exists(recorded))
        {
            return recorded;
        }

        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (folder.EnumerateFiles("*.??proj", new EnumerationOptions()).Any())
            {
                return folder.FullName;
            }
        }

        return AppContext.BaseDirectory;
    }
}
