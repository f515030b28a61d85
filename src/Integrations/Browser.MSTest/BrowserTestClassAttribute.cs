namespace Fluent.Browser.MSTest;

/// <summary>
/// What <c>[TestClass]</c> turns into on a <see cref="BrowserTest"/>. Write it, or derive your own attribute from it,
/// only where a test's failure asks for that.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public class BrowserTestClassAttribute : TestClassAttribute
{
    /// <inheritdoc/>
    public override TestMethodAttribute? GetTestMethodAttribute(TestMethodAttribute testMethodAttribute) =>
        testMethodAttribute is null ? null : new AttemptsAttribute(testMethodAttribute);
}
