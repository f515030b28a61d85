using Xunit;
using Xunit.v3;

namespace Fluent.Browser.Xunit;

/// <summary>The fixture of every <see cref="BrowserTest"/>, which lasts from the class's start to its end.</summary>
internal sealed class ClassWatcher : IAsyncDisposable
{
    private readonly IXunitTestClass _testClass = (IXunitTestClass)TestContext.Current.TestClass!;

    public ClassWatcher() => BrowserTestRunner.Install();

    public async ValueTask DisposeAsync()
    {
        var type = XunitFramework.TypeOf(_testClass);
        var workers = XunitFramework.RunOf(type).Workers;
        var hasStarted = BrowserTestRunner.TakeHasSeen(type);
        if (!hasStarted && !TestContext.Current.CancellationToken.IsCancellationRequested)
        {
            // xUnit has failed the tests without showing them to any runner.
            workers.AddUnstarted(
                TestInfo.OfMethod(type, _testClass.Methods.First(), null, "Set-up of the class"),
                TestOutcome.Failed(
                    new FrameworkFailure("No test started, as when a fixture fails. xUnit's output has the cause.")
                )
            );
        }

        await workers.EndAsync(TestInfo.NameOf(type)).ConfigureAwait(false);
    }
}
