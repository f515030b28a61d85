using System.Reflection;
using Fluent.Browser.Multiremote;

namespace UnitTests;

public sealed class CommandDeclarationTests
{
    [Theory]
    [InlineData(
        typeof(IBrowser),
        typeof(BrowserTarget),
        typeof(BrowserCommands),
        typeof(Fluent.Browser.Tracing.TraceCommands)
    )]
    [InlineData(typeof(IElement), typeof(ElementTarget), typeof(ElementCommands))]
    [InlineData(typeof(IElementListChain), typeof(ListTarget), typeof(ListCommands))]
    public void Each_declared_method_has_a_command_with_the_same_parameters(
        Type declared,
        Type target,
        params Type[] commands
    )
    {
        foreach (var method in declared.GetMethods().Where(method => target.GetMember(method.Name).Length == 0))
        {
            var parameters = commands
                .Select(each => each.GetMethod(method.Name))
                .OfType<MethodInfo>()
                .SingleOrDefault()
                ?.GetParameters()
                .Skip(1);
            (parameters?.Select(Describe))
                .Should()
                .Equal(method.GetParameters().Select(Describe), "{0} is declared so", method.Name);
        }

        static string Describe(ParameterInfo parameter) =>
            parameter.ParameterType == typeof(CancellationToken) ? "token" : $"{parameter.Name}={parameter.IsOptional}";
    }

    [Theory]
    [InlineData(typeof(IBrowser), typeof(IMultiBrowser))]
    [InlineData(typeof(IElement), typeof(IMultiElement))]
    [InlineData(typeof(IElementListChain), typeof(IMultiElementList))]
    public void Each_command_has_a_group_form(Type member, Type group) =>
        group
            .GetMethods()
            .Select(method => method.Name)
            .Should()
            .Contain(
                member
                    .GetMethods()
                    .Select(method => method.Name)
                    .Where(name => name.EndsWith("Async", StringComparison.Ordinal))
            );

    [Theory]
    [InlineData]
    [InlineData("ann", " ")]
    [InlineData("ann", "ann")]
    public async Task A_group_needs_distinct_names(params string[] names) =>
        (await Assert.ThrowsAsync<ArgumentException>(() => MultiRemote.StartAsync(names)))
            .ParamName.Should()
            .Be("names");
}
