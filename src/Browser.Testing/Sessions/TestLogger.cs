using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>Sends a session's log to its test's output, and on to the user's own logger if there is one.</summary>
internal sealed class TestLogger(TestOutput output, ILoggerFactory? own) : ILoggerFactory
{
    public ILogger CreateLogger(string categoryName) => new Logger(output, own?.CreateLogger(categoryName));

    public void AddProvider(ILoggerProvider provider) => own?.AddProvider(provider);

    public void Dispose()
    {
        // The user's factory is the user's to dispose.
    }

    private sealed class Logger(TestOutput output, ILogger? own) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => own?.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => logLevel >= output.LogLevel || own?.IsEnabled(logLevel) == true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            own?.Log(logLevel, eventId, state, exception, formatter);
            if (logLevel < output.LogLevel)
            {
                return;
            }

            var message = formatter(state, exception);
            output.Write(logLevel, message);
            if (logLevel == LogLevel.Warning)
            {
                output.Warnings.Add(message);
            }
        }
    }
}
