namespace Fluent.Browser;

/// <summary>The page opened an alert, a confirmation, a prompt or a <c>beforeunload</c> warning.</summary>
/// <remarks>
/// Answer inside the handler. A dialog that is unanswered when its handlers have ended, or 4 seconds after the wait
/// time-out, is dismissed, unless the capability <c>unhandledPromptBehavior</c> is <c>accept</c>; a <c>beforeunload</c>
/// warning is accepted.
/// </remarks>
/// <example><code>browser.On&lt;DialogOpened&gt;(dialog => dialog.AcceptAsync("Ann"));</code></example>
public sealed class DialogOpened
{
    private readonly Func<bool, string?, Task> _answer;
    private int _answered;

    /// <param name="answer">Takes whether to accept, and the text for a prompt.</param>
    internal DialogOpened(DialogKind kind, string message, Func<bool, string?, Task> answer)
    {
        Kind = kind;
        Message = message;
        _answer = answer;
    }

    /// <summary>Which kind of dialog it is.</summary>
    public DialogKind Kind { get; }

    /// <summary>What it says.</summary>
    public string Message { get; }

    /// <summary>
    /// Presses OK. A prompt answers with <paramref name="text"/>, or with its default when that is null.
    /// </summary>
    /// <exception cref="BrowserException">The dialog has been answered.</exception>
    public Task AcceptAsync(string? text = null) => TryAnswer(accept: true, text) ?? throw AlreadyAnswered();

    /// <summary>Presses Cancel.</summary>
    /// <exception cref="BrowserException">The dialog has been answered.</exception>
    public Task DismissAsync() => TryAnswer(accept: false, null) ?? throw AlreadyAnswered();

    internal Task AnswerByDefaultAsync(bool accept) =>
        TryAnswer(accept || Kind == DialogKind.BeforeUnload, null) ?? Task.CompletedTask;

    private static BrowserException AlreadyAnswered() =>
        new(
            "This dialog is closed: it was answered, or its handlers ended without answering. "
                + "Answer inside an On<DialogOpened> handler."
        );

    private Task? TryAnswer(bool accept, string? text) =>
        Interlocked.Exchange(ref _answered, 1) == 0 ? _answer(accept, text) : null;
}

/// <summary>The kinds of dialog that a page can open.</summary>
public enum DialogKind
{
    /// <summary><c>alert()</c>.</summary>
    Alert,

    /// <summary><c>confirm()</c>.</summary>
    Confirm,

    /// <summary><c>prompt()</c>.</summary>
    Prompt,

    /// <summary>The warning before leaving a page.</summary>
    BeforeUnload,

    /// <summary>The back end does not say which it is.</summary>
    Unknown,
}
