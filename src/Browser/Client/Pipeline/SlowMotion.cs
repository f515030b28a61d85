namespace Fluent.Browser.Client;

/// <summary>Paces a session's commands, so that a person can follow them.</summary>
internal static class SlowMotion
{
    public static Overwrite Of(TimeSpan pause) => new(null, async (call, next) =>
        {
            if (IsPaced(call))
            {
                await Task.Delay(pause, call.CancellationToken).ConfigureAwait(false);
            }

            return await next(call).ConfigureAwait(false);
        });

    private static bool IsPaced(CommandCall call) =>
        !EventScope.Current.IsSilent && !call.Traits.HasFlag(CommandTraits.OnlyReads) && !call.IsInsideAWait;
}
