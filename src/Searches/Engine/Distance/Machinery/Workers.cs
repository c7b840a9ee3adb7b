using System.Runtime.ExceptionServices;

namespace FieldGen.Distance.Machinery;

/// <summary>Runs one loop on threads of its own; long loops on the pool would starve the timers that stop them.</summary>
internal static class Workers
{
    /// <summary>More threads than this gain nothing, and each has its own buffers and is slow to stop.</summary>
    public static int Most => Math.Max(4, 2 * Environment.ProcessorCount);

    /// <summary>
    /// Calls <paramref name="loop"/> with each number below <paramref name="count"/> and <see cref="Most"/>, 0 on this thread.
    /// </summary>
    public static void Run(int count, Action<int> loop)
    {
        ExceptionDispatchInfo? failure = null;
        var others = new Thread[Math.Clamp(count, 1, Most) - 1];
        for (int i = 0; i < others.Length; i++)
        {
            int number = i + 1;
            others[i] = new Thread(() => Guarded(number)) { IsBackground = true };
            others[i].Start();
        }
        Guarded(0);
        foreach (Thread other in others)
            other.Join();
        failure?.Throw();

        void Guarded(int number)
        {
            try
            {
                loop(number);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }
    }

    /// <summary>A token source that is cancelled with <paramref name="cancellation"/> or once the time is spent.</summary>
    public static CancellationTokenSource Limited(TimeSpan? time, CancellationToken cancellation)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (time is { } limit && limit != TimeSpan.MaxValue)
            ChainTimer(source, limit);
        return source;
    }

    // A timer waits for at most 49 days, and a run may be given longer.
    private static void ChainTimer(CancellationTokenSource source, TimeSpan limit)
    {
        TimeSpan longest = TimeSpan.FromDays(40);
        if (limit <= TimeSpan.Zero)
            source.Cancel();
        else if (limit <= longest)
            source.CancelAfter(limit);
        else
            Task.Delay(longest, source.Token).ContinueWith(_ => ChainTimer(source, limit - longest), source.Token);
    }
}
