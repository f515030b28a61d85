namespace Fluent.Browser.Testing;

/// <summary>A request that a <see cref="MockDriver"/> received.</summary>
public sealed class MockDriverRequest
{
    internal MockDriverRequest(
        string? command,
        string method,
        string target,
        JsonObject parameters,
        IReadOnlyDictionary<string, string> headers
    )
    {
        Command = command;
        Method = method;
        Target = target;
        Parameters = parameters;
        Headers = headers;
    }

    /// <summary>The command's name, such as <c>getTitle</c>, or null if no route matched.</summary>
    public string? Command { get; }

    /// <summary>The HTTP method.</summary>
    public string Method { get; }

    /// <summary>The path and the query, as they were sent.</summary>
    public string Target { get; }

    /// <summary>The body's fields, and the route's variables unescaped.</summary>
    public JsonObject Parameters { get; }

    /// <summary>The headers, by name in any letter case.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>Shows the method and the target.</summary>
    public override string ToString() => $"{Method} {Target}";
}
