using TUnit.Core;
using NativeSkip = TUnit.Core.Exceptions.SkipTestException;

namespace Fluent.Browser.TUnit;

/// <summary>TUnit's terms in ours.</summary>
internal sealed class TUnitFramework : FrameworkTerms
{
    public static TestRun RunOf(TestContext test) =>
        RunHost.RunOf(test.Metadata.TestDetails.ClassType.Assembly, new TUnitFramework());

    public static string SuiteOf(TestContext test) =>
        TestInfo.NameOf(test.Metadata.TestDetails.ClassType, test.Metadata.TestDetails.TestClassArguments);

    public static TestInfo Describe(TestContext test)
    {
        var details = test.Metadata.TestDetails;
        var method = details.ClassType.GetMethods().First(method => method.Name == details.MethodName);
        return TestInfo.OfMethod(
            details.ClassType,
            method,
            details.TestMethodArguments,
            test.Metadata.DisplayName,
            details.TestClassArguments
        );
    }

    public override void Warn(string message) => TestContext.Current?.Output.WriteLine($"Warning: {message}");

    protected override string? SkipReasonOf(Exception error) => (error as NativeSkip)?.Reason;

    protected override Exception Translate(SkipTestException skip) => new NativeSkip(skip.Message);
}
