// Without this, MSTest runs all tests in turn.
[assembly: Parallelize(Scope = ExecutionScope.MethodLevel)]
