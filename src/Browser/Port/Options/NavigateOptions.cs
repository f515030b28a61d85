namespace Fluent.Browser;

/// <summary>How a page is loaded.</summary>
public sealed record NavigateOptions
{
    /// <summary>When the command returns. The default is <see cref="NavigationStage.Load"/>.</summary>
    public NavigationStage WaitUntil
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(WaitUntil));
    }
}

/// <summary>How far a page has come.</summary>
public enum NavigationStage
{
    /// <summary>Its load event has fired, so its images and frames are there.</summary>
    Load,

    /// <summary>Its markup has been parsed.</summary>
    DomContentLoaded,

    /// <summary>Its response has begun, and has replaced the page before it.</summary>
    Commit,
}
