namespace Fluent.Browser.Drivers.Appium;

/// <summary>How a row of an awaited list is told from the others after its element has gone.</summary>
/// <param name="Text">A hash of its text, or null where it has none of its own or shares it.</param>
/// <param name="Others">
/// A hash of the other rows' ids and places. Their texts would not do, since many rows have none.
/// </param>
internal sealed record RowMark(int Index, int Count, int? Text, int Others)
{
    public static RowMark Read(string json) => JsonSerializer.Deserialize<RowMark>(json, JsonSerializerOptions.Web)!;

    public static async Task<RowMark[]> OfAsync(IReadOnlyList<AppElement> rows, CancellationToken cancellationToken)
    {
        var texts = await rows.ToAsyncEnumerable()
            .Select(async (row, token) => await row.GetTextAsync(token).ConfigureAwait(false))
            .ToListAsync(cancellationToken)
            .ConfigureAwait(false);
        var counts = texts.CountBy(text => text).ToDictionary();
        var placed = rows.Select((row, index) => HashCode.Combine(row.Id, index)).ToList();
        var all = placed.Aggregate(0, (hash, next) => hash ^ next);
        return
        [
            .. texts.Select(
                (text, index) =>
                    new RowMark(
                        index,
                        rows.Count,
                        text.Length > 0 && counts[text] == 1 ? text.GetHashCode(StringComparison.Ordinal) : null,
                        all ^ placed[index]
                    )
            ),
        ];
    }

    public JsonNode ToJson() => JsonSerializer.SerializeToNode(this, JsonSerializerOptions.Web)!;

    /// <summary>By its text where one row alone had and has it; else by position where nothing else changed.</summary>
    public async Task<AppElement?> FindAsync(IReadOnlyList<AppElement> rows, CancellationToken cancellationToken)
    {
        var marks = await OfAsync(rows, cancellationToken).ConfigureAwait(false);
        return Text is not null && Array.Find(marks, mark => mark.Text == Text) is { } same ? rows[same.Index]
            : rows.Count == Count && marks[Index].Others == Others ? rows[Index]
            : null;
    }
}
