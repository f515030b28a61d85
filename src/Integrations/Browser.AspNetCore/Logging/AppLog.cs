using Microsoft.Extensions.Logging;

namespace Fluent.Browser.AspNetCore;

/// <summary>
/// Takes the app's warnings and errors to a file, and to the test that caused them. An error that no test caused is
/// one of the run's.
/// </summary>
internal sealed class AppLog(TestRun run, string appName) : IDisposable
{
    // A background service may fail in a loop. The file has the rest.
    private const int MostRunErrors = 10;

    private readonly LogFile _file = new(run.Report, $"{appName}.log");
    private int _runErrors;

    public Exception? LastException { get; private set; }

    /// <summary>While the app starts, an error is reported as the reason why it did not.</summary>
    public bool HasStarted { get; set; }

    public void Write(LogLevel level, string category, string message, Exception? exception)
    {
        var test = Blame.Test;
        var entry = $"{level} from {category}: {message}\n{exception}".TrimEnd();
        var origin = test is null ? "no test" : $"{test}, attempt {test.Attempt}";
        LastException = exception ?? LastException;
        _file.Write($"[{origin}] {entry}");
        if (test is not null)
        {
            var brief = Describe(level, category, message, exception);
            test.AddFailureNote($"{appName} logged: {brief}");
            test.TraceServer(appName, brief, isError: level >= LogLevel.Error);
        }

        var isRunError = test is null && level >= LogLevel.Error && HasStarted;
        if (isRunError && Interlocked.Increment(ref _runErrors) <= MostRunErrors)
        {
            var error = new BrowserException($"{category}: {message} {exception?.Message}".TrimEnd(), exception);
            run.Journal.Record(new ErrorRaised(null, $"{appName}, outside any test,", error));
        }
    }

    /// <summary>Takes an entry that is no warning, and so only of use in a trace.</summary>
    public void Trace(LogLevel level, string category, string message, Exception? exception) =>
        Blame.Test?.TraceServer(appName, Describe(level, category, message, exception), isError: false);

    /// <inheritdoc cref="LogFile.DescribeEnd"/>
    public string DescribeEnd() => _file.DescribeEnd();

    public void Dispose() => _file.Dispose();

    /// <summary>With the app's own frames alone. The file has them all.</summary>
    private static string Describe(LogLevel level, string category, string message, Exception? exception)
    {
        var thrown = exception is null ? "" : $"{exception.GetType()}: {exception.Message}\n{StackText.Of(exception)}";
        return $"{level} from {category}: {message}\n{thrown}".TrimEnd();
    }
}
