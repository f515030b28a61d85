using Fluent.Browser.Testing;

namespace Snippets;

internal static class Debugging
{
    // begin-snippet: debugging
    public sealed class Setup : BrowserSetup
    {
        public override BrowserSettings Configure(BrowserSettings settings) =>
            settings with
            {
                Trace = TraceMode.OnFailure,
                FailOnPageError = true,
            };
    }
    // end-snippet
}
