namespace UnitTests;

public sealed class SessionLifetimeTests
{
    [Fact]
    public async Task A_tab_gives_its_owners_reason_before_it_has_been_told_of_it()
    {
        var owner = new SessionLifetime();
        var tab = new SessionLifetime(owner);
        owner.Close("its browser died");

        var error = await Assert.ThrowsAsync<SessionClosedException>(() =>
            tab.RunAsync((_, _) => Task.FromCanceled<int>(owner.Closed), 0, CancellationToken.None)
        );

        error.Message.Should().Be("The session is closed: its browser died.");
    }
}
