namespace PackageTests;

/// <summary>The packages in a folder, made once for the run by the command that the docs give.</summary>
internal static class Feed
{
    private static readonly Lazy<Task> Packing = new(PackAsync);

    public static string Folder { get; } = Path.Combine(Repository.Root, "artifacts", "test-feed");

    /// <summary>Where restored packages go, so that the machine's cache never holds one of ours.</summary>
    public static string Cache { get; } = Path.Combine(Repository.Root, "artifacts", "package-cache");

    public static Task ReadyAsync() => Packing.Value;

    private static async Task PackAsync()
    {
        // A checkout with changes packs other code under the same version.
        Directory.CreateDirectory(Folder);
        Directory.CreateDirectory(Cache);
        foreach (var stale in Directory.GetDirectories(Cache, "fluent.browser*").Append(Folder))
        {
            Directory.Delete(stale, recursive: true);
        }

        await Dotnet.SucceedAsync(Repository.Root, "pack", "--output", Folder);
    }
}
