using System.Collections;
using System.Reflection;

namespace Fluent.Browser.MSTest;

internal sealed record PlannedMethod(MethodInfo Method, string? DisplayName);

/// <summary>Which browser tests MSTest is going to run.</summary>
internal static class TestPlan
{
    private const BindingFlags AnyMethod = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Reads <c>TestRun.Current.PlannedTests</c> by name, since early versions of MSTest 4 lack it.</summary>
    /// <returns>Null for such a version.</returns>
    public static Dictionary<Type, List<PlannedMethod>>? Read(Assembly assembly)
    {
        var name = $"{typeof(TestContext).Namespace}.TestRun";
        var runType = typeof(TestContext).Assembly.GetType(name) ?? typeof(Assert).Assembly.GetType(name);
        var current = runType?.GetProperty("Current");
        if (
            current?.PropertyType.GetProperty("PlannedTests")?.GetValue(current.GetValue(null)) is not IEnumerable tests
        )
        {
            return null;
        }

        return tests
            .Cast<object>()
            .GroupBy(test => assembly.GetType(Text(test, "FullyQualifiedTestClassName")!))
            .Where(group => typeof(BrowserTest).IsAssignableFrom(group.Key))
            .ToDictionary(group => group.Key!, group => group.Select(test => Describe(group.Key!, test)).ToList());
    }

    public static IEnumerable<PlannedMethod> AllOf(Type testClass) =>
        testClass
            .GetMethods(AnyMethod)
            .Where(method => method.IsDefined(typeof(TestMethodAttribute)))
            .Select(method => new PlannedMethod(method, null));

    public static Type FindClass(string fullName) =>
        AppDomain
            .CurrentDomain.GetAssemblies()
            .Select(assembly => assembly.GetType(fullName))
            .First(type => typeof(BrowserTest).IsAssignableFrom(type))!;

    private static PlannedMethod Describe(Type testClass, object test) =>
        new(
            testClass.GetMethods(AnyMethod).First(method => method.Name == Text(test, "TestName")),
            Text(test, "TestDisplayName")
        );

    private static string? Text(object test, string property) =>
        (string?)test.GetType().GetProperty(property)!.GetValue(test);
}
