using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Primitives;

/// <summary>Masks a session's secrets in all that it logs: the message, and each value for structured logs.</summary>
internal sealed class MaskingLogger(ILogger logger, SecretVault secrets) : ILogger
{
    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => logger.BeginScope(state);

    public bool IsEnabled(LogLevel logLevel) => logger.IsEnabled(logLevel);

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (secrets.IsEmpty)
        {
            logger.Log(logLevel, eventId, state, exception, formatter);
            return;
        }

        var values = state as IEnumerable<KeyValuePair<string, object?>> ?? [];
        var entry = new Entry(secrets.Mask(formatter(state, exception)), values.Select(Masked));
        exception = secrets.Mask(exception);
        logger.Log(logLevel, eventId, entry, exception, static (entry, _) => entry.ToString());
    }

    private KeyValuePair<string, object?> Masked(KeyValuePair<string, object?> value) =>
        value is { Key: not "{OriginalFormat}", Value: string text } ? new(value.Key, secrets.Mask(text)) : value;

    private sealed class Entry(string message, IEnumerable<KeyValuePair<string, object?>> values)
        : List<KeyValuePair<string, object?>>(values)
    {
        public override string ToString() => message;
    }
}
