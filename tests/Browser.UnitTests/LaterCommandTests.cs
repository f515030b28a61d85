namespace UnitTests;

public sealed class LaterCommandTests
{
    [Fact]
    public void A_command_that_the_first_release_lacked_yields_to_a_users_own()
    {
        var released = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "FirstReleaseCommands.txt"));
        var later = CommandSet.BuiltIn().All.Where(command => !released.Contains($"{command.Owner}.{command.Name}"));

        later.Should().NotBeEmpty().And.OnlyContain(command => command.Traits.HasFlag(CommandTraits.Yields));
    }
}
