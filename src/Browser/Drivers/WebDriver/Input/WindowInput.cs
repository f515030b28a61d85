using Fluent.Browser.Drivers.DevTools;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Sends a window its input, through the DevTools route if there is one.</summary>
internal sealed class WindowInput(WebDriverWindow window)
{
    private static readonly TimeSpan LongestServerPause = TimeSpan.FromSeconds(1);

    private DevToolsInput? _tunnelInput;

    private WebDriverDriver Driver => window.Driver;

    /// <inheritdoc cref="IWindow.SendInputAsync"/>
    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        if (SystemKeys.AreIn(steps))
        {
            // The capabilities of a session that was joined may be unknown.
            var platform = Driver.Capabilities.Platform
                ?? await window.Top.EvaluateAsync("navigator.platform", cancellationToken).ConfigureAwait(false);
            steps = SystemKeys.Resolve(steps, platform);
        }

        // A server takes no other command during a pause, and cannot be stopped in one. But a touch, and anything
        // on a phone, must be one request.
        var mayCut = Driver.Cursor.Context is null && !steps.Any(step => step is InputStep.TouchDown);
        var start = 0;
        foreach (var (index, step) in steps.Index())
        {
            if (mayCut && step is InputStep.Pause && step.Duration > LongestServerPause)
            {
                await SendAtOnceAsync([.. steps.Take(start..index), new InputStep.Pause()], cancellationToken)
                    .ConfigureAwait(false);
                await Task.Delay(new Deadline(step.Duration).Limit, cancellationToken).ConfigureAwait(false);
                start = index + 1;
            }
        }

        await SendAtOnceAsync([.. steps.Skip(start)], cancellationToken).ConfigureAwait(false);
    }

    private async Task SendAtOnceAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        if (!await window.InTurnAsync(SendThroughTunnelAsync, cancellationToken).ConfigureAwait(false))
        {
            await Driver.Input.SendAsync(window, steps, cancellationToken).ConfigureAwait(false);
        }

        async Task<bool> SendThroughTunnelAsync()
        {
            try
            {
                if (Driver.Tunnel.IsOpen)
                {
                    await (_tunnelInput ??= Driver.Tunnel.CreateInput())
                        .SendAsync(steps, cancellationToken)
                        .ConfigureAwait(false);
                }
            }
            catch (ProtocolException error) when (WebDriverFrame.IsAboutAVanishedDocument(error))
            {
                // The input closed the window, or replaced its page.
            }

            return Driver.Tunnel.IsOpen;
        }
    }
}
