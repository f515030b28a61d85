namespace UnitTests;

public sealed class LaterCommandTests
{
    [Fact]
    public void A_command_that_the_first_release_lacked_yields_to_a_users_own()
    {
        var released = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "PublicAPI.Shipped.txt"));
        var later = CommandSet
            .BuiltIn()
            .All.Where(command => !released.Contains($".{command.Name}", StringComparison.Ordinal))
            .ToList();

        later.Should().NotBeEmpty().And.OnlyContain(command => command.Traits.HasFlag(CommandTraits.Yields));
    }
}
