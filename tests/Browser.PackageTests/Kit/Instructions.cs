using System.Text.RegularExpressions;

namespace PackageTests;

/// <summary>Follows a page of the docs: runs its <c>sh</c> blocks, and saves each block that it says to save.</summary>
internal static partial class Instructions
{
    /// <summary>The text of a page from one heading to the next of the second level.</summary>
    public static string Section(string page, string heading)
    {
        var text = File.ReadAllText(Path.Combine(Repository.Root, page)).ReplaceLineEndings("\n");
        return text[text.IndexOf(heading, StringComparison.Ordinal)..].Split("\n## ")[0];
    }

    public static IEnumerable<string[]> CommandsIn(string text) =>
        Block().Matches(text).Where(block => block.Groups["language"].Value == "sh").SelectMany(CommandsOf);

    /// <param name="folder">Stands for the reader's clone. Its packages are copied from the feed.</param>
    /// <returns>How each <c>dotnet test</c> went. Every other command must succeed.</returns>
    public static async Task<List<Outcome>> FollowAsync(string text, string folder)
    {
        var testRuns = new List<Outcome>();
        foreach (Match block in Block().Matches(text))
        {
            if (block.Groups["file"].Success)
            {
                await File.WriteAllTextAsync(
                    Path.Combine(folder, block.Groups["file"].Value),
                    block.Groups["code"].Value
                );
            }

            foreach (var command in block.Groups["language"].Value == "sh" ? CommandsOf(block) : [])
            {
                switch (command)
                {
                    case ["cd", var next]:
                        folder = Path.GetFullPath(next, folder);
                        break;
                    case ["dotnet", "pack", "--output", var output]:
                        await CopyFeedAsync(Path.GetFullPath(output, folder));
                        break;
                    case ["dotnet", "test", ..]:
                        testRuns.Add(await Dotnet.RunAsync(folder, command[1..]));
                        break;
                    default:
                        command[0].Should().Be("dotnet", "the steps must work in any shell");
                        await Dotnet.SucceedAsync(folder, command[1..]);
                        break;
                }
            }
        }

        return testRuns;
    }

    private static IEnumerable<string[]> CommandsOf(Match block) =>
        block.Groups["code"].Value.Trim().Split('\n').Select(line => line.Trim().Split(' '));

    private static async Task CopyFeedAsync(string folder)
    {
        await Feed.ReadyAsync();
        Directory.CreateDirectory(folder);
        foreach (var package in Directory.GetFiles(Feed.Folder))
        {
            File.Copy(package, Path.Combine(folder, Path.GetFileName(package)));
        }
    }

    [GeneratedRegex(@"(?: as `(?<file>[\w.]+)`:\s+)?```(?<language>\w+)\s(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
