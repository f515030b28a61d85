using Xunit;
using Xunit.v3;

namespace Fluent.Browser.Xunit;

/// <summary>The fixture of every <see cref="BrowserTest"/>, which lasts from the class's start to its end.</summary>
internal sealed class ClassWatcher : INotifyTestClassLifecycle, IAsyncDisposable
{
    private readonly IXunitTestClass _testClass = (IXunitTestClass)TestContext.Current.TestClass!;
    private bool _hasStarted;

    public void OnTestClassStarting(IXunitTestClass testClass)
    {
        _hasStarted = true;
        BrowserTestRunner.Install();
    }

    public void OnTestClassFinished(IXunitTestClass testClass)
    {
        // Disposal follows, also for a class that never started.
    }

    public async ValueTask DisposeAsync()
    {
        var workers = XunitFramework.RunOf(_testClass.Class).Workers;
        if (!_hasStarted && !TestContext.Current.CancellationToken.IsCancellationRequested)
        {
            // xUnit has failed the tests without showing them to any runner.
            workers.AddUnstarted(
                TestInfo.OfMethod(_testClass.Class, _testClass.Methods.First(), null, "Set-up of the class"),
                TestOutcome.Failed(
                    new FrameworkFailure("No test started, as when a fixture fails. xUnit's output has the cause.")
                )
            );
        }

        await workers.EndAsync(TestInfo.NameOf(_testClass.Class)).ConfigureAwait(false);
    }
}
