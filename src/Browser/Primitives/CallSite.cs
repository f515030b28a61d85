using System.Diagnostics;
using Nito.Disposables;

namespace Fluent.Browser.Primitives;

/// <summary>A line of the user's code, as the debugging symbols have it.</summary>
internal sealed record CallSite(string File, int Line)
{
    private static readonly string[] LibraryPrefixes =
    [
        "Fluent.Browser.",
        "System.",
        "Castle.",
        "Nito.",
        "Polly.",
        "Microsoft.AspNetCore.",
        "Microsoft.Extensions.",
        "Microsoft.Testing.",
        "Microsoft.VisualStudio.Test",
        "Xunit.",
        "NUnit.",
        "TUnit.",
        "Reqnroll.",
        "FluentAssertions.",
        "Shouldly.",
        "InvokeStub_",
        "lambda_method",
    ];

    private static readonly AsyncLocal<FanOut?> Ambient = new();
    private static int _listeners;
    private static int _fanOuts;

    /// <summary>Is the same for the members of one call on a group, and null outside any.</summary>
    public static int? FanOutId => Ambient.Value?.Id;

    /// <summary>Tells the user's code from this library's, the runtime's and the test frameworks'.</summary>
    /// <param name="name">The full name of a type or a method.</param>
    public static bool IsUsers(string name) =>
        !LibraryPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal));

    /// <summary>Reading a stack takes time, so groups do it only while somebody listens.</summary>
    public static IDisposable Listen()
    {
        Interlocked.Increment(ref _listeners);
        return Disposable.Create(() => Interlocked.Decrement(ref _listeners));
    }

    /// <summary>
    /// Keeps the caller's line for the work that the calling async method starts on other threads, whose stacks will
    /// not have it.
    /// </summary>
    public static void NoteFanOut()
    {
        if (Volatile.Read(ref _listeners) == 0)
        {
            return;
        }

        var site = OnStack();
        if (site is not null || Ambient.Value is null)
        {
            Ambient.Value = new FanOut(Interlocked.Increment(ref _fanOuts), site);
        }
    }

    /// <returns>The line that led to the running code, or null.</returns>
    public static CallSite? OfCaller() => OnStack() ?? Ambient.Value?.Site;

    /// <returns>The last line that an exception left the user's code by, or null.</returns>
    public static CallSite? Of(Exception error) => FirstOf(new StackTrace(error, fNeedFileInfo: true).GetFrames());

    /// <summary>Below the place where an await resumed is whatever happened to end the wait, and no caller.</summary>
    private static CallSite? OnStack() =>
        FirstOf(
            new StackTrace(fNeedFileInfo: true)
                .GetFrames()
                .TakeWhile(frame => frame.GetMethod()?.DeclaringType != typeof(ExecutionContext))
        );

    private static CallSite? FirstOf(IEnumerable<StackFrame> frames) =>
        frames
            .Where(frame => frame.GetFileLineNumber() > 0 && frame.GetFileName() is not null)
            .Where(frame => frame.GetMethod()?.DeclaringType is { } type && IsUsers($"{type.Namespace}."))
            .Select(frame => new CallSite(frame.GetFileName()!, frame.GetFileLineNumber()))
            .FirstOrDefault();

    private sealed record FanOut(int Id, CallSite? Site);
}
