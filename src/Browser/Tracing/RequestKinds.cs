namespace Fluent.Browser.Tracing;

/// <summary>Tells the requests that explain a failure from those that fail on every page.</summary>
internal static class RequestKinds
{
    extension(NetworkRequest request)
    {
        /// <summary>Browsers ask for it by themselves, and most apps under test have none.</summary>
        public bool IsForIcon => request.Path.EndsWith("/favicon.ico", StringComparison.Ordinal);

        public bool IsForScript =>
            request.Headers.GetValueOrDefault("Sec-Fetch-Dest") == "script"
            || request.Path.EndsWith(".js", StringComparison.Ordinal)
            || request.Path.EndsWith(".mjs", StringComparison.Ordinal);

        private string Path => request.Url.Split('?', 2)[0];
    }

    extension(RequestFailed failure)
    {
        /// <summary>Whether the page gave it up, as it does with all that is under way when it is left.</summary>
        public bool IsAbort =>
            failure.Reason.Contains("ABORT", StringComparison.OrdinalIgnoreCase)
                && !failure.Reason.Contains("CONNECTION", StringComparison.Ordinal)
            || failure.Reason.Contains("cancel", StringComparison.OrdinalIgnoreCase);
    }
}
