// Without this, xUnit runs the tests of one class in turn.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.All)]
