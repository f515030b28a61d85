namespace Fluent.Browser.MSTest;

/// <summary>The run of an assembly's browser tests.</summary>
public static class BrowserRun
{
    /// <summary>
    /// Stops the services and writes the reports. Call it from your <c>[AssemblyCleanup]</c> method if the build asks
    /// for that; otherwise it is called for you. A second call does nothing.
    /// </summary>
    public static Task EndAsync()
    {
        TestLedger.ReportUnendedClasses();
        return RunHost.CompleteAllAsync();
    }
}
