namespace Fluent.Browser.Drivers;

/// <summary>The document, frame or node that a call was meant for was replaced or removed. Callers look it up again; users never see this.</summary>
/// <param name="mayHaveRun">False when it is certain that the script never started.</param>
internal sealed class DocumentGoneException(bool mayHaveRun) : BrowserException("The document went away.")
{
    public bool MayHaveRun => mayHaveRun;
}
