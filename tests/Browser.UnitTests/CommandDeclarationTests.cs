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
        typeof(Fluent.Browser.Inspecting.InspectCommands),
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
        var methods = declared.GetMethods().Where(method => target.GetMember(method.Name).Length == 0);
        foreach (var overloads in methods.GroupBy(method => method.Name))
        {
            var parameters = commands
                .Select(each => each.GetMethod(overloads.Key))
                .OfType<MethodInfo>()
                .SingleOrDefault()
                ?.GetParameters()
                .Skip(1);

            // One command serves all overloads, so what any of them leaves out is optional.
            var lists = overloads.Select(method => method.GetParameters()).ToList();
            var fullest = lists.MaxBy(list => list.Length)!;
            lists.SelectMany(Names).Should().BeSubsetOf(Names(fullest));
            var expected = fullest.Select(parameter =>
                Describe(parameter, parameter.IsOptional || lists.Any(list => !Names(list).Contains(parameter.Name)))
            );
            (parameters?.Select(parameter => Describe(parameter, parameter.IsOptional)))
                .Should()
                .Equal(expected, "{0} is declared so", overloads.Key);
        }

        static IEnumerable<string?> Names(ParameterInfo[] parameters) => parameters.Select(parameter => parameter.Name);

        static string Describe(ParameterInfo parameter, bool isOptional) =>
            parameter.ParameterType == typeof(CancellationToken) ? "token" : $"{parameter.Name}={isOptional}";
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
