namespace TestKit;

/// <summary>The checkout that these tests were built in.</summary>
public static class Repository
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    private static string Find(DirectoryInfo? folder) =>
        folder is null
            ? throw new DirectoryNotFoundException($"No folder above {AppContext.BaseDirectory} holds Browser.sln.")
        : File.Exists(Path.Combine(folder.FullName, "Browser.sln")) ? folder.FullName
        : Find(folder.Parent);
}
