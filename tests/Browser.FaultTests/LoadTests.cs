using System.Diagnostics;

namespace FaultTests;

public sealed class LoadTests : Fault
{
    private const string Counter = "<button onclick='textContent++'>0</button><input>";

    [Theory]
    [MemberData(nameof(Protocols))]
    public async Task Sessions_start_at_once_and_commands_run_at_once(AutomationProtocol protocol)
    {
        var browsers = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Task.Run(() => StartAsync(protocol))));
        try
        {
            await Task.WhenAll(browsers.Select(browser => browser.NavigateAsync(Site.Page(Counter))));
            var clicks = Enumerable
                .Range(0, 20)
                .Select(_ => Task.Run(() => browsers[0].Find("button").ClickAsync()))
                .ToList();
            var echoes = await Task.WhenAll(
                Enumerable
                    .Range(0, 200)
                    .Select(number => Task.Run(() => browsers[0].ExecuteAsync<int>("n => n", [number])))
            );
            await Task.WhenAll(clicks);

            echoes.Should().Equal(Enumerable.Range(0, 200));
            (await Task.WhenAll(browsers.Select(browser => browser.Find("button").GetTextAsync())))
                .Should()
                .Equal("20", "0", "0", "0", "0", "0");
        }
        finally
        {
            await Task.WhenAll(browsers.Select(browser => browser.DisposeAsync().AsTask()));
        }
    }

    [Fact]
    public async Task A_trace_of_2000_steps_keeps_no_more_memory_than_one_of_200()
    {
        using var scratch = new Scratch();
        await using var browser = await StartAsync(AutomationProtocol.DevTools);
        await using var trace = await browser.StartTraceAsync(scratch["trace.html"]);
        await browser.NavigateAsync(Site.Page(Counter));
        await StepAsync(200);
        var before = Usage();

        await StepAsync(1800);

        // 200 bytes for each step would show.
        (Usage().Bytes - before.Bytes).Should().BeLessThan(350_000);

        async Task StepAsync(int steps)
        {
            for (var step = 0; step < steps; step++)
            {
                await browser.ExecuteAsync("document.querySelector('button').textContent++");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public async Task Ten_times_the_work_keeps_no_more_memory_handles_or_threads(AutomationProtocol protocol)
    {
        await using var browser = await StartAsync(protocol);
        var (url, sessions) = (Site.Page(Counter), new List<WeakReference>());
        await WorkAsync();
        var before = Usage();
        for (var round = 0; round < 10; round++)
        {
            await WorkAsync();
        }

        // A leak of one handle or thread for each session, or of 300 bytes for each command, would show.
        var after = Usage();
        sessions.SkipLast(1).Should().OnlyContain(session => !session.IsAlive);
        (after.Handles - before.Handles).Should().BeLessThan(10);
        (after.Threads - before.Threads).Should().BeLessThan(10);
        (after.Bytes - before.Bytes).Should().BeLessThan(600_000);

        async Task WorkAsync()
        {
            await using (var other = await browser.NewSessionAsync())
            {
                sessions.Add(new WeakReference(other));
            }

            await browser.NavigateAsync(url);
            await browser.RefreshAsync();
            await browser.Find("button").ClickAsync();
            for (var read = 0; read < 200; read++)
            {
                await browser.Find("button").GetTextAsync();
            }
        }
    }

    [Fact]
    public async Task Ten_times_the_commands_leave_no_more_in_the_pages_heap()
    {
        await using var browser = await StartAsync(AutomationProtocol.DevTools);
        await browser.NavigateAsync(Site.Page("<ul id=list></ul><input>"));
        var before = await HeapAfterAsync(30);

        // Each round's rows alone take more than 10 kB.
        (await HeapAfterAsync(300) - before).Should().BeLessThan(400_000);

        async Task<long> HeapAfterAsync(int rounds)
        {
            for (var round = 0; round < rounds; round++)
            {
                await browser.ExecuteAsync(
                    "list.innerHTML = '<li>row'.repeat(10); list.firstChild.load = Array(5000).fill(0);"
                );
                await browser.FindAll("li");
                await browser.Find("input").SetValueAsync($"{round}");
            }

            // The first collection lets the page script forget the rows' ids, and the second takes those.
            await browser.SendDevToolsAsync("HeapProfiler.collectGarbage");
            await browser.SendDevToolsAsync("HeapProfiler.collectGarbage");
            return (long)(await browser.SendDevToolsAsync("Runtime.getHeapUsage"))!["usedSize"]!;
        }
    }

    private static (long Bytes, int Handles, int Threads) Usage()
    {
        // Without the large objects, which are buffers that .NET pools for each thread.
        GC.GetTotalMemory(forceFullCollection: true);
        var bytes = GC.GetGCMemoryInfo(GCKind.FullBlocking)
            .GenerationInfo[..3]
            .ToArray()
            .Sum(generation => generation.SizeAfterBytes - generation.FragmentationAfterBytes);
        using var self = Process.GetCurrentProcess();

        // Each assembly that is loaded late holds a file open, and the pool adds and retires threads by itself.
        var handles = Directory
            .GetFiles("/proc/self/fd")
            .Count(handle => new FileInfo(handle).LinkTarget?.EndsWith(".dll", StringComparison.Ordinal) == false);
        return (bytes, handles, self.Threads.Count - ThreadPool.ThreadCount);
    }
}
