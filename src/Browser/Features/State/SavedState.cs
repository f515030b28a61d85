using System.Text.Json.Serialization;

namespace Fluent.Browser.Features;

/// <summary>
/// The file that SaveState writes. Users keep these, so any change but a new optional field needs a new version
/// and a migration.
/// </summary>
internal sealed record SavedState(
    int FormatVersion,
    IReadOnlyList<SavedState.Cookie> Cookies,
    IReadOnlyList<SavedState.Site> Origins
)
{
    /// <summary>Version 1 had no session storage and no IndexedDB, and is read as one that has none.</summary>
    public const int CurrentVersion = 2;

    public static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        MaxDepth = Json.MaxDepth,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(allowIntegerValues: false) },
    };

    /// <summary>Whether the file had IndexedDB data, as Playwright's may, which is not loaded.</summary>
    [JsonIgnore]
    public bool LacksIndexedDb { get; init; }

    /// <summary>Reads a file of ours, or one of Playwright's.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, or from a later version.</exception>
    public static async Task<SavedState> ReadAsync(string path, CancellationToken cancellationToken)
    {
        path = Path.GetFullPath(path);
        try
        {
            // Strict, since a cookie with a guessed character in it would log nobody in.
            var json = await File.ReadAllTextAsync(
                    path,
                    new System.Text.UTF8Encoding(false, throwOnInvalidBytes: true),
                    cancellationToken
                )
                .ConfigureAwait(false);
            var state = JsonSerializer.Deserialize<Header>(json, Format) switch
            {
                { FormatVersion: >= 1 and <= CurrentVersion } => JsonSerializer.Deserialize<SavedState>(json, Format)!,
                { FormatVersion: > CurrentVersion and var version } => throw Unreadable(
                    $"it has format version {version}, which needs a later version of this library"
                ),
                { FormatVersion: null } header when header.Cookies is not null || header.Origins is not null =>
                    ReadPlaywrights(json),
                _ => throw Unreadable("it has no valid formatVersion, and is not Playwright's storage state"),
            };
            return state.Cookies.Contains(null) || state.Origins.Any(site => site is null || site.HasNull)
                    ? throw Unreadable("one of its entries is null")
                : state.Origins.FirstOrDefault(site => Primitives.Origins.Of(site.Origin) != site.Origin) is { } bad
                    ? throw Unreadable($"\"{bad.Origin}\" is not an origin")
                : state;
        }
        catch (Exception error) when (error is JsonException or System.Text.DecoderFallbackException)
        {
            throw Unreadable(
                error is JsonException json
                    ? $"it is damaged at {json.Path}, line {json.LineNumber + 1}"
                    : "it is not UTF-8 or UTF-16",
                error
            );
        }

        SavedState ReadPlaywrights(string json)
        {
            try
            {
                return JsonSerializer.Deserialize<PlaywrightState>(json, Format)!.ToSavedState();
            }
            catch (JsonException error)
            {
                throw Unreadable(
                    $"it has no valid formatVersion, and as Playwright's storage state it is damaged at {error.Path}",
                    error
                );
            }
        }

        InvalidDataException Unreadable(string reason, Exception? cause = null) =>
            new($"The state file \"{path}\" cannot be read: {reason}.", cause);
    }

    public Task WriteAsync(string path, CancellationToken cancellationToken) =>
        AtomicFile.WriteAsync(
            path,
            JsonSerializer.SerializeToUtf8Bytes(this, Format),
            ownerOnly: true,
            cancellationToken
        );

    /// <summary>
    /// Apart from <see cref="BrowserCookie"/>, so that the public type can grow without changing the file.
    /// </summary>
    internal sealed record Cookie(
        string Name,
        string Value,
        string Domain,
        string Path = "/",
        DateTimeOffset? Expires = null,
        bool HttpOnly = false,
        bool Secure = false,
        CookieSameSite? SameSite = null,
        CookiePartition? Partition = null
    )
    {
        public static Cookie From(BrowserCookie cookie) =>
            new(
                cookie.Name,
                cookie.Value,
                cookie.Domain!,
                cookie.Path,
                cookie.Expires,
                cookie.HttpOnly,
                cookie.Secure,
                cookie.SameSite,
                cookie.Partition
            );

        public BrowserCookie ToBrowser() =>
            new(Name, Value)
            {
                Domain = Domain,
                Path = Path,
                Expires = Expires,
                HttpOnly = HttpOnly,
                Secure = Secure,
                SameSite = SameSite,
                Partition = Partition,
            };
    }

    internal sealed record Site(
        string Origin,
        IReadOnlyDictionary<string, string> LocalStorage,
        IReadOnlyDictionary<string, string>? SessionStorage = null,
        IReadOnlyList<IndexedDb.Database>? IndexedDb = null
    )
    {
        [JsonIgnore]
        public bool HasNull =>
            LocalStorage.Values.Concat(SessionStorage?.Values ?? []).Contains(null)
            || IndexedDb?.Any(database =>
                database is null
                || database.Stores.Any(store =>
                    store is null || store.Records.Contains(null) || store.Indexes.Contains(null)
                )
            ) == true;
    }

    private sealed record Header(int? FormatVersion = null, JsonElement? Cookies = null, JsonElement? Origins = null);
}
