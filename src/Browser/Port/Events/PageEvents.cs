namespace Fluent.Browser;

/// <summary>The page wrote to its console.</summary>
public sealed class ConsoleMessage : IMayHoldSecrets
{
    internal ConsoleMessage(string level, string text)
    {
        Level = level;
        Text = text;
    }

    /// <summary>
    /// One of <c>debug</c>, <c>info</c>, <c>warn</c> and <c>error</c>. <c>console.log</c> is <c>info</c>.
    /// </summary>
    public string Level { get; }

    /// <summary>The arguments as text, joined by spaces.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Level}: {Text}";

    object IMayHoldSecrets.Masked(SecretVault secrets) => new ConsoleMessage(Level, secrets.Mask(Text));
}

/// <summary>The page's own script threw, or rejected a promise, and nothing caught it.</summary>
public sealed class PageError : IMayHoldSecrets
{
    internal PageError(string message, string stack)
    {
        Message = message;
        Stack = stack;
    }

    /// <summary>The error as text, such as <c>TypeError: x is not a function</c>.</summary>
    public string Message { get; }

    /// <summary>
    /// Where it was thrown, with a line such as <c>at save (https://shop.test/app.js:12:5)</c> for each call. It is
    /// empty if the browser does not tell.
    /// </summary>
    public string Stack { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;

    object IMayHoldSecrets.Masked(SecretVault secrets) => new PageError(secrets.Mask(Message), secrets.Mask(Stack));
}

/// <summary>A window or tab was opened in this session.</summary>
public sealed class WindowOpened
{
    internal WindowOpened(string handle) => Handle = handle;

    /// <summary>What to give <see cref="IBrowser.SwitchWindowAsync"/>.</summary>
    public string Handle { get; }
}
