using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>Notices the matchers that one attempt started and did not wait for.</summary>
internal sealed class MatcherWatch
{
    private static readonly AsyncLocal<MatcherWatch?> Ambient = new();

    private readonly RunningMatchers _matchers = new();

    /// <summary>The one that listens to the current async flow, which is how that flow knows its test.</summary>
    public static MatcherWatch? Current => Ambient.Value;

    /// <summary>Null until the attempt has started.</summary>
    public RunningTest? Test { get; set; }

    /// <inheritdoc cref="RunningMatchers.Listen"/>
    public void Listen()
    {
        Ambient.Value = this;
        _matchers.Listen();
    }

    /// <inheritdoc cref="TestScope.CheckEndAsync"/>
    public Exception? Check(TestScope scope)
    {
        if (_matchers.Describe() is not [_, ..] running)
        {
            return null;
        }

        var message =
            $"{scope.Test.Info.FullName} ended while a matcher was still running, so an await is missing: "
            + string.Join(" and ", running);
        if (scope.Test.Settings.FailOnUnawaitedMatcher)
        {
            return new UnawaitedMatcherException(message);
        }

        scope.Output.Write(LogLevel.Warning, message);
        scope.Run.Framework.Warn(Terminal.Plain(ReportText.Clean(message)));
        return null;
    }
}
