using TestKit;

namespace UnitTests;

public sealed class PortsTests
{
    // Linux starts here. Windows and macOS start higher.
    private const int FirstPortThatTheSystemHandsOut = 32_768;

    [Fact]
    public void A_port_for_a_server_goes_to_no_other_caller_and_to_no_connection()
    {
        var ports = ParallelEnumerable.Range(0, 200).Select(_ => Ports.Free()).ToList();

        Assert.Distinct(ports);
        Assert.All(ports, port => Assert.InRange(port, 1024, FirstPortThatTheSystemHandsOut - 1));
    }
}
