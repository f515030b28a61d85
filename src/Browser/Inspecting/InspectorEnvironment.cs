using System.Globalization;

namespace Fluent.Browser.Inspecting;

/// <summary>What the environment says about opening the inspector.</summary>
/// <param name="read">Gives a variable's value.</param>
internal sealed class InspectorEnvironment(Func<string, string?> read)
{
    private const string DebugVariable = "FLUENT_BROWSER_DEBUG";
    private const string PortVariable = "FLUENT_BROWSER_INSPECTOR_PORT";

    public static InspectorEnvironment OfProcess { get; } = new(Environment.GetEnvironmentVariable);

    public bool HasDisplay => !OperatingSystem.IsLinux() || IsOn("DISPLAY") || IsOn("WAYLAND_DISPLAY");

    /// <exception cref="BrowserException">Nobody would be there to resume.</exception>
    public void RefuseIfUnattended(InspectorOptions options)
    {
        // Azure Pipelines and Jenkins do not always set CI.
        var marker = ((string[])["CI", "TF_BUILD", "JENKINS_URL"]).FirstOrDefault(IsOn);
        if (marker is not null && !options.OpensInCI && !IsOn(DebugVariable))
        {
            throw new BrowserException(
                $"InspectAsync would wait for a person, and {marker} is set, so there is probably none. "
                    + $"Remove the call, or set {DebugVariable}=1 to open the inspector all the same."
            );
        }
    }

    /// <returns>Zero for any that is free.</returns>
    public int PortFor(InspectorOptions options)
    {
        if (options.Port is { } chosen)
        {
            return chosen;
        }

        var text = read(PortVariable)?.Trim();
        if (string.IsNullOrEmpty(text))
        {
            return 0;
        }

        return ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port) && port > 0
            ? port
            : throw new BrowserException($"{PortVariable} is \"{text}\", and must be a number from 1 to 65535.");
    }

    private bool IsOn(string variable) =>
        read(variable)?.Trim().ToLowerInvariant() is not (null or "" or "0" or "false");
}
