using Nito.AsyncEx;

namespace Fluent.Browser.Multiremote;

/// <summary>Runs a trigger once, when every member is listening, or has failed before it could.</summary>
internal sealed class SharedTrigger
{
    private readonly AsyncCountdownEvent _notListening;
    private readonly Task _ran;

    public SharedTrigger(int members, Func<Task> trigger)
    {
        _notListening = new(members);
        _ran = RunAsync();
        _ran.IgnoreFailure();

        async Task RunAsync()
        {
            await _notListening.WaitAsync().ConfigureAwait(false);
            await trigger().ConfigureAwait(false);
        }
    }

    /// <param name="wait">One member's wait, which takes what stands for the trigger.</param>
    public async Task<T> JoinAsync<T>(Func<Func<Task>, Task<T>> wait)
    {
        var hasArrived = false;
        try
        {
            return await wait(Arrive).ConfigureAwait(false);
        }
        finally
        {
            _ = Arrive();
        }

        Task Arrive()
        {
            if (!Interlocked.Exchange(ref hasArrived, true))
            {
                _notListening.Signal();
            }

            return _ran;
        }
    }
}
