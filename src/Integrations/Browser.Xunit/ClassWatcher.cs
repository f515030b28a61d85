using Xunit.v3;

namespace Fluent.Browser.Xunit;

/// <summary>The fixture of every <see cref="BrowserTest"/>, which xUnit tells of the class's start and end.</summary>
internal sealed class ClassWatcher : INotifyTestClassLifecycleAsync
{
    public ValueTask OnTestClassStartingAsync(IXunitTestClass testClass)
    {
        BrowserTestRunner.Install();
        return default;
    }

    public ValueTask OnTestClassFinishedAsync(IXunitTestClass testClass) => new(XunitFramework.RunOf(testClass.Class).Workers.EndAsync(TestInfo.NameOf(testClass.Class)));
}
