using Xunit.Abstractions;

namespace Fluent.Browser.Xunit2;

/// <summary>xUnit 2's terms in ours.</summary>
internal sealed class Xunit2Framework : FrameworkTerms
{
    public static TestRun RunOf(Type testClass) => RunHost.RunOf(testClass.Assembly, new Xunit2Framework());

    public static Type ClassOf(ITestCase testCase) => testCase.TestMethod.TestClass.Class.ToRuntimeType();

    public override void Warn(string message) => BrowserTestRunner.Warn(message);

    /// <summary>That is the exception of the package Xunit.SkippableFact.</summary>
    protected override string? SkipReasonOf(Exception error) =>
        error.GetType().FullName == "Xunit.SkipException" ? error.Message : null;
}
