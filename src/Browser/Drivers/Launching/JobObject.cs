using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>A Windows job whose processes end when its handle closes, as it does when this process dies.</summary>
[SupportedOSPlatform("windows")]
internal static class JobObject
{
    private const int ExtendedLimitInformation = 9;
    private const uint KillOnJobClose = 0x2000;

    // JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only LimitFlags is set. Two 64-bit times come before it.
    private const int LimitFlagsOffset = 16;
    private static readonly int LimitsLength = Environment.Is64BitProcess ? 144 : 112;

    /// <exception cref="SessionStartException">Windows refused.</exception>
    public static IDisposable Holding(Process process)
    {
        var limits = new byte[LimitsLength];
        BitConverter.TryWriteBytes(limits.AsSpan(LimitFlagsOffset), KillOnJobClose);
        var job = CreateJobObjectW(0, 0);
        if (
            !job.IsInvalid
            && SetInformationJobObject(job, ExtendedLimitInformation, limits, limits.Length)
            && (AssignProcessToJobObject(job, process.SafeHandle) || process.HasExited)
        )
        {
            return job;
        }

        var error = new Win32Exception();
        job.Dispose();
        throw new SessionStartException($"Process {process.Id} could not be tied to this one: {error.Message}", error);
    }

    [DllImport("kernel32", SetLastError = true)]
    private static extern SafeFileHandle CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool SetInformationJobObject(
        SafeHandle job,
        int informationClass,
        byte[] information,
        int length
    );

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool AssignProcessToJobObject(SafeHandle job, SafeHandle process);
}
