namespace Fluent.Browser;

/// <summary>How the inspector is opened.</summary>
public sealed record InspectorOptions
{
    /// <summary>
    /// The port on loopback that it listens on, for one that has to be forwarded. By default it is that of
    /// <c>FLUENT_BROWSER_INSPECTOR_PORT</c>, or else any that is free.
    /// </summary>
    public int? Port
    {
        get;
        init =>
            field = value is null or (> 0 and <= ushort.MaxValue)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Port), value, "A port is a number from 1 to 65535.");
    }

    /// <summary>
    /// Whether it opens although <c>CI</c> is set. By default it does only when <c>FLUENT_BROWSER_DEBUG</c> is on.
    /// </summary>
    public bool OpensInCI { get; init; }
}
