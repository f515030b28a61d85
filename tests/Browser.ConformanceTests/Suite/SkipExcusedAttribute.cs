using System.Reflection;
using Xunit.v3;

[assembly: SkipExcused]

namespace ConformanceTests.Suite;

/// <summary>Skips the tests that <see cref="BackEnd.Excuses"/> names for the current back end.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class SkipExcusedAttribute : BeforeAfterTestAttribute
{
    public override void Before(MethodInfo methodUnderTest, IXunitTest test)
    {
        foreach (var (part, reason) in BackEnd.Current.Excuses)
        {
            Assert.SkipWhen(test.TestDisplayName.Contains(part, StringComparison.Ordinal), reason);
        }
    }
}
