using Xunit;
using Xunit.v3;

namespace Fluent.Browser.Xunit;

/// <summary>xUnit's terms in ours.</summary>
internal sealed class XunitFramework : FrameworkTerms
{
    public static TestRun RunOf(Type testClass) => RunHost.RunOf(testClass.Assembly, new XunitFramework());

    public static TestInfo Describe(IXunitTest test) =>
        TestInfo.OfMethod(
            test.TestMethod.TestClass.Class,
            test.TestMethod.Method,
            test.TestMethodArguments,
            test.TestDisplayName
        );

    public override void Warn(string message) => TestContext.Current.AddWarning(message);

    protected override Exception Translate(SkipTestException skip) =>
        new InvalidOperationException(DynamicSkipToken.Value + skip.Message);

    protected override string? SkipReasonOf(Exception error) =>
        error.Message.StartsWith(DynamicSkipToken.Value, StringComparison.Ordinal)
            ? error.Message[DynamicSkipToken.Value.Length..]
            : null;
}
