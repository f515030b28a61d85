using Xunit.Abstractions;
using Xunit.Sdk;

namespace Fluent.Browser.Xunit2;

/// <summary>Tells the run of a fixture that threw as it was disposed, which fails none of its tests.</summary>
internal sealed class CleanUpBus(IMessageBus inner) : IMessageBus
{
    public bool QueueMessage(IMessageSinkMessage message)
    {
        switch (message)
        {
            case ITestClassCleanupFailure failure:
                Report(failure.TestClass.Class.Name, failure.TestAssembly, failure);
                break;
            case ITestCollectionCleanupFailure failure:
                Report(failure.TestCollection.DisplayName, failure.TestAssembly, failure);
                break;
        }

        return inner.QueueMessage(message);
    }

    public void Dispose() => inner.Dispose();

    private static void Report(string owner, ITestAssembly tests, IFailureInformation failure)
    {
        if (tests.Assembly is IReflectionAssemblyInfo { Assembly: var assembly })
        {
            RunHost
                .Find(assembly)
                ?.ReportTearDown(owner, new FrameworkFailure(failure.Messages[0], failure.StackTraces[0]));
        }
    }
}
