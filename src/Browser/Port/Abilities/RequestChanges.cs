namespace Fluent.Browser;

/// <summary>What to change in a request on its way. What is left null stays as it is.</summary>
public sealed record RequestChanges
{
    /// <summary>Its method, such as <c>PUT</c>.</summary>
    public string? Method
    {
        get;
        init => field = value is null ? null : new HttpMethod(value).Method;
    }

    /// <summary>An absolute URL, with the same scheme as the request's own.</summary>
    public string? Url
    {
        get;
        init =>
            field =
                value is null || Origins.Of(value) is not null
                    ? value
                    : throw new ArgumentException("A request's URL must be absolute, and http or https.", nameof(Url));
    }

    /// <summary>Headers to set, and with null as their value to take away. The others stay.</summary>
    public IReadOnlyDictionary<string, string?>? Headers
    {
        get;
        init
        {
            foreach (var (name, text) in value ?? new Dictionary<string, string?>())
            {
                HeaderSet.Check(name, text ?? "", nameof(Headers));
            }

            field = value;
        }
    }

    /// <summary>Its body, which is sent as UTF-8.</summary>
    public string? Body { get; init; }

    /// <summary>Leaves the values out, since they may be credentials.</summary>
    public override string ToString() => nameof(RequestChanges);

    internal Dictionary<string, string> ApplyTo(IReadOnlyDictionary<string, string> headers)
    {
        var changed = HeaderSet.Of(headers);
        if (Body is not null)
        {
            changed.Remove("Content-Length");
        }

        foreach (var (name, value) in Headers ?? new Dictionary<string, string?>())
        {
            changed.Remove(name);
            if (value is not null)
            {
                changed[name] = value;
            }
        }

        return changed;
    }
}
