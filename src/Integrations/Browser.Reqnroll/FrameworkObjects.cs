using Reqnroll.BoDi;
using Reqnroll.Infrastructure;

namespace Fluent.Browser.Reqnroll;

/// <summary>Reaches the test framework beneath Reqnroll by name, since this package references none.</summary>
internal static class FrameworkObjects
{
    private static readonly Type? XunitContext = Type.GetType("Xunit.TestContext, xunit.v3.core");

    private static readonly Type?[] GivenToScenarios =
    [
        Type.GetType("Xunit.ITestOutputHelper, xunit.v3.core"),
        Type.GetType("Xunit.Abstractions.ITestOutputHelper, xunit.abstractions"),
        Type.GetType("TUnit.Core.TestContext, TUnit.Core"),
        Type.GetType("NUnit.Framework.TestContext, nunit.framework"),
        Type.GetType("Microsoft.VisualStudio.TestTools.UnitTesting.TestContext, MSTest.TestFramework.Extensions"),
    ];

    /// <summary>What the generated test put into the scenario's container, which a retry's needs too.</summary>
    public static List<(Type Type, object Instance)> In(IObjectContainer container) =>
        [
            .. GivenToScenarios
                .OfType<Type>()
                .Where(type => container.IsRegistered(type))
                .Select(type => (type, container.Resolve(type))),
        ];

    /// <summary>Reqnroll forwards attachments to every framework but xUnit.</summary>
    public static void Attach(ReportAttachment file, IObjectContainer thread)
    {
        if (XunitContext?.GetMethod("AddAttachment", [typeof(string), typeof(byte[]), typeof(string)]) is { } add)
        {
            add.Invoke(
                XunitContext.GetProperty("Current")!.GetValue(null),
                [Path.GetFileNameWithoutExtension(file.Path), File.ReadAllBytes(file.Path), file.MediaType]
            );
        }
        else
        {
            thread.Resolve<IReqnrollAttachmentHandler>().AddAttachment(file.Path);
        }
    }
}
