namespace Fluent.Browser.Multiremote;

/// <summary>Starts groups of named users, each in a session with its own cookies and storage.</summary>
public static class MultiRemote
{
    /// <summary>
    /// Starts the members together, with <see cref="RemoteOptions.CutConnectionsWhenOffline"/> on unless it is set.
    /// </summary>
    /// <exception cref="ArgumentException">There are no members, or a name is empty.</exception>
    /// <exception cref="MultiRemoteException">A member could not start. The others have been closed.</exception>
    public static Task<IMultiBrowser> StartAsync(
        IReadOnlyDictionary<string, Capabilities> members,
        RemoteOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(members);
        return StartAsync(
            Group.Of(members, nameof(members)).Select((_, capabilities) => (Capabilities?)capabilities),
            options,
            cancellationToken
        );
    }

    /// <summary>
    /// Starts members that have the same capabilities together, with
    /// <see cref="RemoteOptions.CutConnectionsWhenOffline"/> on unless it is set.
    /// </summary>
    /// <exception cref="ArgumentException">There are no names, or one is empty or repeated.</exception>
    /// <exception cref="MultiRemoteException">A member could not start. The others have been closed.</exception>
    /// <example><code>await using var users = await MultiRemote.StartAsync(["ann", "bob"]);</code></example>
    public static Task<IMultiBrowser> StartAsync(
        IEnumerable<string> names,
        Capabilities? capabilities = null,
        RemoteOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(names);
        return StartAsync(
            Group.Of(names.Select(name => KeyValuePair.Create(name, capabilities)), nameof(names)),
            options,
            cancellationToken
        );
    }

    /// <summary>
    /// Makes a group of sessions that were started apart. Each keeps its options, and disposing the group closes them.
    /// </summary>
    /// <exception cref="ArgumentException">There are no members, or a name is empty.</exception>
    public static IMultiBrowser Of(IReadOnlyDictionary<string, IBrowser> members)
    {
        ArgumentNullException.ThrowIfNull(members);
        return members.FirstOrDefault(member => member.Value is null).Key is { } name
            ? throw new ArgumentException($"The member \"{name}\" is null.", nameof(members))
            : new MultiBrowser(Group.Of(members, nameof(members)), ownsMembers: true);
    }

    private static async Task<IMultiBrowser> StartAsync(
        Group<Capabilities?> members,
        RemoteOptions? options,
        CancellationToken cancellationToken
    )
    {
        options = (options ?? new RemoteOptions()).ForGroup();
        var starts = members.Select((_, capabilities) => Remote.StartAsync(capabilities, options, cancellationToken));
        try
        {
            var browsers = await starts.RunAsync((_, start) => start).ConfigureAwait(false);
            return new MultiBrowser(members.Select((name, _) => browsers[name]), ownsMembers: true);
        }
        catch
        {
            await starts
                .RunAsync(
                    (_, start) =>
                        start.IsCompletedSuccessfully ? start.Result.DisposeAsync().AsTask() : Task.CompletedTask
                )
                .ConfigureAwait(false);
            throw;
        }
    }
}
