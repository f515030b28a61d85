using System.Globalization;
using Benchmarks.Contestants;
using static Benchmarks.Figures;

namespace Benchmarks;

/// <summary>One timed go at a job.</summary>
/// <param name="Session">Open, and showing the page. Null for a job that starts its own browser.</param>
/// <param name="Number">Counts the goes in that session, from 0.</param>
internal sealed record Go(IContestant Contestant, ISession Session, string Url, int Number);

/// <summary>A piece of work that gives its own time in milliseconds, and throws if its result is wrong.</summary>
/// <param name="Rounds">How often each contestant takes a turn, after one to warm up.</param>
/// <param name="GoesPerRound">Quick jobs are repeated within a turn.</param>
internal sealed record Job(string Name, int Rounds, int GoesPerRound, Func<Go, Task<double>> RunAsync)
{
    /// <summary>Whether no browser of the contestant may be running.</summary>
    public bool StartsCold { get; init; }
}

internal static class Jobs
{
    private static readonly string ExpectedTexts = string.Join(
        ',',
        Enumerable.Range(0, 500).Select(index => $"Item {index}")
    );

    public static IReadOnlyList<Job> All { get; } =
    [
        new("cold-start", 7, 1, go => TimeAsync(() => VisitAsync(go.Contestant.LaunchAsync(), go.Url)))
        {
            StartsCold = true,
        },
        new("new-session", 21, 1, go => TimeAsync(() => VisitAsync(go.Session.NewSessionAsync(), go.Url))),
        new("read", 10, 20, go =>
            TimeAsync(async () => Check("deep", await go.Session.ReadAsync("#outer", ".middle", "b")))
        ),
        new("click", 10, 20, ClickAsync),
        new("form", 7, 1, go => TimeAsync(() => FillFormAsync(go.Session, go.Number))),
        new("texts", 5, 3, go =>
            TimeAsync(async () => Check(ExpectedTexts, string.Join(',', await go.Session.ReadAllAsync("#list li"))))
        ),
        new("wait-lag", 10, 3, WaitLagAsync),
        new("whole-test", 5, 1, go => TimeAsync(() => WholeTestAsync(go))),
    ];

    private static async Task VisitAsync(Task<ISession> starting, string url)
    {
        await using var session = await starting;
        await session.NavigateAsync(url);
        Check("deep", await session.ReadAsync("#outer b"));
    }

    private static async Task<double> ClickAsync(Go go)
    {
        var time = await TimeAsync(() => go.Session.ClickAsync("#count"));
        Check($"{go.Number + 1}", await go.Session.ReadAsync("#clicks"));
        return time;
    }

    private static async Task FillFormAsync(ISession session, int number)
    {
        // No value starts like the one before it, which would let a library type only the rest.
        var values = Enumerable.Range(0, 10).Select(field => $"{number} value {field}").ToList();
        foreach (var (field, value) in values.Index())
        {
            await session.FillAsync($"#field{field}", value);
        }

        await session.ClickAsync("#send");
        Check(string.Join(',', values), await session.ReadAsync("#sent"));
    }

    private static async Task<double> WaitLagAsync(Go go)
    {
        // The delay varies, so that no polling interval is in step with it.
        await go.Session.RunAsync($"insertLater('late{go.Number}', {150 + (go.Number * 137 % 400)})");
        await go.Session.WaitForAsync($"#late{go.Number}");
        var returned = (DateTime.UtcNow - DateTime.UnixEpoch).TotalMilliseconds;
        return returned - double.Parse(await go.Session.ReadAsync($"#late{go.Number}"), CultureInfo.InvariantCulture);
    }

    private static async Task WholeTestAsync(Go go)
    {
        await using var session = await go.Session.NewSessionAsync();
        await session.NavigateAsync(go.Url);
        for (var row = 0; row < 10; row++)
        {
            await session.FillAsync("#draft", $"{row} line");
            await session.ClickAsync("#add");
            await session.WaitForAsync($"#row{row}");
            Check($"{row} line", await session.ReadAsync($"#row{row}"));
        }

        for (var click = 0; click < 5; click++)
        {
            await session.ClickAsync("#count");
        }

        Check("5", await session.ReadAsync("#clicks"));
    }
}
