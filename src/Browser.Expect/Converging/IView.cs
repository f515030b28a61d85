namespace Fluent.Browser.Expect;

/// <summary>The part of one member that must converge.</summary>
internal interface IView
{
    Subject Subject { get; }

    /// <summary>
    /// What it shows once that differs from <paramref name="last"/>, or that very object if it does not in time.
    /// </summary>
    Task<Shown> NextAsync(Shown? last, TimeSpan wait, CancellationToken cancellationToken);
}

/// <summary>What a view showed at one moment.</summary>
/// <param name="Value">What the user gets back.</param>
/// <param name="Text">That in words, or null if there was nothing to compare.</param>
internal sealed record Shown(object? Value, string? Text)
{
    public static Shown Nothing => new(null, null);

    /// <summary>By which the page knows whether it has changed since.</summary>
    public int? Stamp { get; init; }

    /// <summary>Why there was nothing, if that is known.</summary>
    public string? Remark { get; init; }

    /// <summary>It is what members must have in common, where the same value can be put into different words.</summary>
    public string? Key
    {
        get => field ?? Text;
        init;
    }
}
