using System.CommandLine;
using Fluent.Browser.Testing;

namespace Fluent.Browser.Tool;

/// <summary><c>fluent-browser merge-reports</c>.</summary>
internal sealed class MergeReportsCommand : Command
{
    private readonly Argument<string[]> _folders = new("FOLDER")
    {
        Description = "The results folders of the shards, or folders that hold those.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The folder for the merged reports and their attachments.",
        HelpName = "FOLDER",
        DefaultValueFactory = _ => "merged-results",
    };

    public MergeReportsCommand()
        : base("merge-reports", "Joins the results of shards into one report of each kind.")
    {
        Add(_folders);
        Add(_output);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken cancellationToken)
    {
        var merge = await ShardMerge.RunAsync(
            given.GetRequiredValue(_folders),
            Path.GetFullPath(given.GetRequiredValue(_output)),
            cancellationToken
        );
        var console = given.InvocationConfiguration;
        await console.Output.WriteLineAsync(
            $"Merged {merge.Shards} {(merge.Shards == 1 ? "shard" : "shards")} into {merge.Folder}: {merge.Tally}."
        );
        if (merge.Problems.Count == 0)
        {
            return 0;
        }

        await console.Error.WriteBlockAsync([
            "The merged report is incomplete, and says so:",
            .. merge.Problems.Select(problem => $"  {problem}"),
        ]);
        return 1;
    }
}
