using Microsoft.Extensions.Logging;

namespace Fluent.Browser.AspNetCore;

/// <summary>
/// The app's own logging, with a copy of each warning and error, whatever its filters say. Traces also get all else
/// that the filters let through.
/// </summary>
internal sealed class TappedLoggerFactory(ILoggerFactory own, AppLog log) : ILoggerFactory
{
    public ILogger CreateLogger(string categoryName) => new Logger(own.CreateLogger(categoryName), categoryName, log);

    public void AddProvider(ILoggerProvider provider) => own.AddProvider(provider);

    public void Dispose()
    {
        // The container disposes the app's own.
    }

    private sealed class Logger(ILogger own, string category, AppLog log) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => own.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => IsTapped(logLevel) || own.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (IsTapped(logLevel))
            {
                log.Write(logLevel, category, formatter(state, exception), exception);
            }
            else if (Blame.Test is { Settings.Trace: not TraceMode.Off } && own.IsEnabled(logLevel))
            {
                log.Trace(logLevel, category, formatter(state, exception), exception);
            }

            own.Log(logLevel, eventId, state, exception, formatter);
        }

        private static bool IsTapped(LogLevel level) => level is >= LogLevel.Warning and not LogLevel.None;
    }
}
