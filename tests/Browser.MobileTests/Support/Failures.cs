namespace MobileTests;

internal static class Failures
{
    /// <summary>Expects exactly that exception, with each of the parts in its message.</summary>
    public static async Task<TException> Fails<TException>(Func<Task> work, params string[] mentions)
        where TException : Exception
    {
        var error = await Assert.ThrowsAsync<TException>(work);
        Assert.All(mentions, part => error.Message.Should().Contain(part));
        return error;
    }
}
