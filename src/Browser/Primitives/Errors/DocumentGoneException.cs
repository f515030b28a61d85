namespace Fluent.Browser.Primitives;

/// <summary>
/// The document, frame or node that a call was meant for was replaced or removed. Callers look it up again; users never
/// see this.
/// </summary>
/// <param name="mayHaveRun">False when it is certain that the script never started.</param>
internal sealed class DocumentGoneException(bool mayHaveRun) : BrowserException("The document went away.")
{
    public bool MayHaveRun => mayHaveRun;
}

/// <summary>Tells the failures that only mean that there is nothing left to ask.</summary>
internal static class GoneErrors
{
    public static bool MeansPageIsGone(this BrowserException error) =>
        error is DocumentGoneException or ProtocolException { Error: ProtocolException.NoSuchWindow };
}
