using Fluent.Browser.Multiremote;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>One attempt at a test or a scenario, as its body, its steps and services see it.</summary>
public sealed class RunningTest
{
    private readonly TestScope _scope;

    internal RunningTest(TestScope scope, TestInfo info, int attempt, BrowserSettings settings)
    {
        _scope = scope;
        Info = info;
        Attempt = attempt;
        Settings = settings;
    }

    /// <summary>
    /// The attempt whose body, hook or step this code runs in, or null outside one. It follows the async flow, so a
    /// helper or a library can reach the test without being given it.
    /// </summary>
    public static RunningTest? Current => MatcherWatch.Current?.Test;

    /// <summary>Which test it is.</summary>
    public TestInfo Info { get; }

    /// <summary>Which attempt this is, counted from 1.</summary>
    public int Attempt { get; }

    /// <summary>The settings, as this test has them.</summary>
    public BrowserSettings Settings { get; }

    /// <summary>Its own clean session, which is closed with it.</summary>
    /// <exception cref="InvalidOperationException">That has not started.</exception>
    public IBrowser Browser =>
        _scope.Sessions.Browser ?? throw new InvalidOperationException($"The browser of {Info} has not started.");

    /// <summary>
    /// Fires when the running body, hook or step is out of time, or the run is cancelled. Commands stop without being
    /// given it.
    /// </summary>
    public CancellationToken CancellationToken => _scope.Limit?.Token ?? _scope.Run.Cancelled;

    /// <summary>How long the running body, hook or step may still take, or null if nothing limits it.</summary>
    public TimeSpan? TimeLeft => _scope.Limit?.Left;

    /// <summary>
    /// Starts a group that is closed with the test. A name under <c>users</c> in the settings has its capabilities from
    /// there.
    /// </summary>
    /// <param name="names">The members. With none, they are the <c>users</c> of the settings.</param>
    /// <exception cref="ArgumentException">There are no names, or one is empty or repeated.</exception>
    /// <exception cref="SessionStartException">A member could not start.</exception>
    public Task<IMultiBrowser> StartUsersAsync(params IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        var chosen = names.ToList() is [_, ..] given ? given : Settings.Users.Keys;
        return _scope.Sessions.StartUsersAsync([
            .. chosen.Select(name =>
                KeyValuePair.Create(name, name is null ? null : Settings.Users.GetValueOrDefault(name))
            ),
        ]);
    }

    /// <summary>Starts a group that is closed with the test, each member with its own capabilities.</summary>
    /// <inheritdoc cref="StartUsersAsync(IEnumerable{string})" path="/exception"/>
    public Task<IMultiBrowser> StartUsersAsync(IReadOnlyDictionary<string, Capabilities> members)
    {
        ArgumentNullException.ThrowIfNull(members);
        return _scope.Sessions.StartUsersAsync([
            .. members.Select(member => KeyValuePair.Create(member.Key, (Capabilities?)member.Value)),
        ]);
    }

    /// <summary>Adds a line to the test's output in the reports, whatever <c>logLevel</c> is.</summary>
    public void Log(string message, LogLevel level = LogLevel.Information) =>
        _scope.Output.Write(level, message ?? throw new ArgumentNullException(nameof(message)));

    /// <summary>
    /// Adds text that follows the message if this attempt fails, in its framework's result and in the reports. The last
    /// 20 notes are kept, each up to 4,000 characters.
    /// </summary>
    public void AddFailureNote(string note)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(note);
        _scope.Notes.Add(note);
    }

    /// <summary>Sends reporters a <see cref="CustomEvent"/>.</summary>
    /// <param name="data">Anything that can be written as JSON.</param>
    public void Emit(string name, object? data = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        _scope.Output.Emit(name, data);
    }

    /// <summary>
    /// Saves a file under the results folder, and attaches it to the test in the reports and in its framework.
    /// </summary>
    /// <param name="name">What to call it, such as <c>shop.db</c>. Only its extension reaches the path.</param>
    /// <param name="content">It is saved as it is, so secrets in it are not masked.</param>
    public Task<ReportAttachment> AttachAsync(
        string name,
        ReadOnlyMemory<byte> content,
        string mediaType = "application/octet-stream",
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(mediaType);
        return _scope.Output.SaveAsync(AttachmentKind.File, name, content, mediaType, cancellationToken);
    }

    /// <summary>Gives the test's full name.</summary>
    public override string ToString() => Info.FullName;

    /// <summary>Adds an entry to a server's lane in the test's traces.</summary>
    internal void TraceServer(string server, string entry, bool isError) =>
        _scope.Traces.AddLog(server, entry, isError);
}
