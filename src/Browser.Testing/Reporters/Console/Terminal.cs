using System.Text;

namespace Fluent.Browser.Testing;

/// <summary>
/// The process's own output, which frameworks do not hand to whichever test is running as they do with
/// <see cref="Console.Out"/>.
/// </summary>
internal static class Terminal
{
    public static TextWriter Output { get; } = Over(Console.OpenStandardOutput());

    public static TextWriter Error { get; } = Over(Console.OpenStandardError());

    /// <summary>Without the control characters by which a page's text could steer a terminal.</summary>
    public static string Plain(string text) =>
        string.Concat(
            text.ReplaceLineEndings("\n")
                .Select(unit => char.IsControl(unit) && unit is not ('\n' or '\t') ? '\uFFFD' : unit)
        );

    public static string Indent(string text, int spaces) =>
        string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(line => new string(' ', spaces) + line));

    /// <summary>Writes lines in one piece, so that nothing comes between them.</summary>
    public static Task WriteBlockAsync(this TextWriter writer, IEnumerable<string> lines) =>
        writer.WriteAsync(Plain($"\n{string.Join('\n', lines)}\n").ReplaceLineEndings());

    /// <summary>What ends both console reports: each failure, each error outside the tests, and the totals.</summary>
    public static IEnumerable<string> Summary(RunReport run) =>
        [
            .. run
                .Tests.Where(test => test.State == TestState.Failed)
                .SelectMany(
                    (test, index) =>
                        (IEnumerable<string>)
                            [
                                $"{index + 1}) {test.FullName.ReplaceLineEndings(" ")}",
                                Indent($"{test.Error!.Type}: {test.Error.Message}", 3),
                                .. test.LastAttempt.Attachments.Select(file => Indent($"{file.Name}: {file.Path}", 3)),
                                "",
                            ]
                ),
            .. run.Errors.Select(raised => $"{raised.Source} failed: {raised.Error.Message}"),
            $"{Tally.Of(run.Tests)} in "
                + $"{Durations.Describe(run.Duration)}{(run.IsCancelled ? ". The run was cancelled" : "")}",
        ];

    private static TextWriter Over(Stream stream) =>
        TextWriter.Synchronized(
            new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16) { AutoFlush = true }
        );
}
