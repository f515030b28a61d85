using Xunit.Abstractions;
using Xunit.Sdk;

namespace Fluent.Browser.Xunit2;

/// <summary>xUnit 2 cannot skip a test that has started, so this turns the failure of one into a skip.</summary>
internal sealed class ResultBus(IMessageBus inner) : IMessageBus
{
    /// <summary>How many of the failures that xUnit has counted were skips.</summary>
    public int SkipsAmongFailures { get; private set; }

    public bool QueueMessage(IMessageSinkMessage message)
    {
        if (message is not ITestFailed failed || failed.ExceptionTypes[0] != typeof(SkipTestException).FullName)
        {
            return inner.QueueMessage(message);
        }

        SkipsAmongFailures++;
        return inner.QueueMessage(new TestSkipped(failed.Test, failed.Messages[0]));
    }

    public void Dispose()
    {
        // The inner bus is xUnit's, and outlives this.
    }
}
