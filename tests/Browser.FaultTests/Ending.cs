namespace FaultTests;

/// <summary>How a session ends while something is using it.</summary>
public enum Ending
{
    BrowserDies,
    SessionIsDisposed,
}
