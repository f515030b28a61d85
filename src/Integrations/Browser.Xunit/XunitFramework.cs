using Xunit;
using Xunit.v3;

namespace Fluent.Browser.Xunit;

/// <summary>xUnit's terms in ours.</summary>
internal sealed class XunitFramework : FrameworkTerms
{
    public static TestRun RunOf(Type testClass) => RunHost.RunOf(testClass.Assembly, new XunitFramework());

    /// <summary>Version 4 moved the interface's own property, so one build for both cannot use it.</summary>
    public static Type TypeOf(IXunitTestClass testClass) =>
        testClass is XunitTestClass usual ? usual.Class : testClass.Methods.First().ReflectedType!;

    public static TestInfo Describe(IXunitTest test) =>
        TestInfo.OfMethod(
            TypeOf(test.TestMethod.TestClass),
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
