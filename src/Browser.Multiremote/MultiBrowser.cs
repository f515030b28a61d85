using System.Diagnostics;
using Fluent.Browser.Inspecting;
using Fluent.Browser.Tracing;
using Nito.Disposables;

namespace Fluent.Browser.Multiremote;

/// <summary>What all groups share. The generated members call <c>RunAsync</c>.</summary>
internal abstract class GroupBase<T>(Group<T> members)
{
    public Group<T> Members => members;

    public T this[string name] => members[name];

    /// <summary>The group behind an object that this library gave out.</summary>
    public static Group<T> MembersOf(object group, string parameterName)
    {
        ArgumentNullException.ThrowIfNull(group, parameterName);
        return (group as GroupBase<T>)?.Members
            ?? throw new ArgumentException(
                $"A {group.GetType().Name} did not come from this library, so it cannot be used here.",
                parameterName
            );
    }

    public override string ToString() => string.Join(", ", members.Names);

    protected Task RunAsync(Func<string, T, Task> work) => members.RunAsync(work);

    protected Task<MultiResult<TResult>> RunAsync<TResult>(Func<string, T, Task<TResult>> work) =>
        members.RunAsync(work);
}

[GroupOf(typeof(IElementChain))]
internal sealed partial class MultiElement(Group<IElementChain> members)
    : GroupBase<IElementChain>(members),
        IMultiElement;

[GroupOf(typeof(IElementListChain))]
internal sealed partial class MultiElementList(Group<IElementListChain> members)
    : GroupBase<IElementListChain>(members),
        IMultiElementList;

[GroupOf(typeof(IBrowser))]
internal sealed partial class MultiBrowser(Group<IBrowser> members, bool ownsMembers = false)
    : GroupBase<IBrowser>(members),
        IMultiBrowser
{
    public IReadOnlyList<string> Names => Members.Names;

    public string NameOf(IBrowser member) =>
        Members.Values.IndexOf(member) is >= 0 and var position
            ? Names[position]
            : throw new ArgumentException($"That session is none of {this}.", nameof(member));

    public IMultiBrowser Only(params IEnumerable<string> names) => new MultiBrowser(Members.Choose(names, keep: true));

    public IMultiBrowser Except(params IEnumerable<string> names) =>
        new MultiBrowser(Members.Choose(names, keep: false));

    public Task EachAsync(Func<string, IBrowser, Task> work) =>
        RunAsync(work ?? throw new ArgumentNullException(nameof(work)));

    public Task<MultiResult<T>> EachAsync<T>(Func<string, IBrowser, Task<T>> work) =>
        RunAsync(work ?? throw new ArgumentNullException(nameof(work)));

    public Task WaitUntilAsync(
        Func<IBrowser, Task<bool>> condition,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(condition);
        return RunAsync((_, browser) => browser.WaitUntilAsync(() => condition(browser), options, cancellationToken));
    }

    public Task<MultiResult<NetworkResponse>> WaitForResponseAsync(
        RequestFilter request,
        Func<Task> trigger,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(trigger);
        var shared = new SharedTrigger(Names.Count, trigger);
        return RunAsync(
            (_, browser) => shared.JoinAsync(arrive => browser.WaitForResponseAsync(request, arrive, cancellationToken))
        );
    }

    public Task<IAsyncDisposable> StartTraceAsync(string path, CancellationToken cancellationToken = default) =>
        StartTraceAsync(path, null, cancellationToken);

    public Task<IAsyncDisposable> StartTraceAsync(
        string path,
        TraceRecordingOptions? options,
        CancellationToken cancellationToken = default
    ) =>
        TraceRecorder.StartAsync(
            path,
            options,
            [.. Members.Names.Zip(Members.Values.Select(browser => BrowserTarget.Of(browser).Client))],
            cancellationToken
        );

    public Task InspectAsync(CancellationToken cancellationToken = default) =>
        Inspection.PauseAsync([.. Names.Zip(Members.Values, InspectedUser.Of)], failure: null, cancellationToken);

    public async Task<MultiResult<TimeSpan>> MeasurePropagationAsync(
        string sender,
        Func<IBrowser, Task> action,
        Func<IBrowser, Task> arrival
    )
    {
        ArgumentNullException.ThrowIfNull(action);
        ArgumentNullException.ThrowIfNull(arrival);
        var others = Members.Choose([sender], keep: false).Names;
        var started = Stopwatch.GetTimestamp();
        var times = await RunAsync(
                async (name, browser) =>
                {
                    await (name == sender ? action : arrival)(browser).ConfigureAwait(false);
                    return Stopwatch.GetElapsedTime(started);
                }
            )
            .ConfigureAwait(false);
        return new MultiResult<TimeSpan>(new(others.Select(name => KeyValuePair.Create(name, times[name]))));
    }

    public IDisposable On<TEvent>(Action<string, TEvent> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return Register((name, browser) => browser.On<TEvent>(payload => handler(name, payload)));
    }

    public IDisposable On<TEvent>(Func<string, TEvent, Task> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return Register((name, browser) => browser.On<TEvent>(payload => handler(name, payload)));
    }

    public IDisposable AddCommand(string name, Delegate command) =>
        Register((_, browser) => browser.AddCommand(name, command));

    public IDisposable OverwriteCommand(string name, CommandMiddleware middleware) =>
        Register((_, browser) => browser.OverwriteCommand(name, middleware));

    public IDisposable AddSelectorStrategy(string name, string function) =>
        Register((_, browser) => browser.AddSelectorStrategy(name, function));

    public IDisposable AddReadinessRule(string name, string function) =>
        Register((_, browser) => browser.AddReadinessRule(name, function));

    public IDisposable BeforeCommand(Func<CommandCall, Task> hook) =>
        Register((_, browser) => browser.BeforeCommand(hook));

    public IDisposable AfterCommand(Func<CommandCall, CommandOutcome, Task> hook) =>
        Register((_, browser) => browser.AfterCommand(hook));

    public ValueTask DisposeAsync() =>
        ownsMembers ? new(RunAsync((_, browser) => browser.DisposeAsync().AsTask())) : default;

    /// <summary>Registers with every member or, if one refuses, with none.</summary>
    private CollectionDisposable Register(Func<string, IBrowser, IDisposable> register)
    {
        var registrations = new CollectionDisposable();
        try
        {
            foreach (var (name, browser) in Members.Names.Zip(Members.Values))
            {
                registrations.Add(register(name, browser));
            }

            return registrations;
        }
        catch
        {
            registrations.Dispose();
            throw;
        }
    }
}
