using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Primitives;

/// <summary>Remembers the secrets that a session was given, to mask them wherever the page hands them back.</summary>
internal sealed class SecretVault
{
    // A shorter one would be found by chance in what any long word decodes to.
    private const int ShortestToFindInBase64 = 4;

    // Not a ConditionalWeakTable: enumerating one while others added to it has thrown "Handle is not initialized".
    private static ImmutableArray<WeakReference<SecretVault>> _inUse = [];

    private ImmutableArray<(string Value, Regex Spellings)> _secrets = [];

    public bool IsEmpty => _secrets.IsEmpty;

    /// <summary>Masks the secrets of every session, for text that belongs to none.</summary>
    public static string MaskAll(string text) =>
        _inUse.Aggregate(text, (masked, reference) =>
            reference.TryGetTarget(out var vault) ? vault.Mask(masked) : masked
        );

    public void Add(Secret secret)
    {
        var value = secret.Reveal();
        if (value.Length == 0 || _secrets.Any(known => known.Value == value))
        {
            return;
        }

        // Longest first, so that a secret inside another leaves none of the longer one showing.
        var entry = (value, Spellings.Of(value));
        ImmutableInterlocked.Update(ref _secrets, known =>
            [.. known.Add(entry).OrderByDescending(each => each.Value.Length)]
        );
        ImmutableInterlocked.Update(ref _inUse, vaults =>
            vaults.RemoveAll(reference => !reference.TryGetTarget(out var vault) || vault == this).Add(new(this))
        );
    }

    public string Mask(string text)
    {
        var secrets = _secrets;
        foreach (var (_, spellings) in secrets)
        {
            text = spellings.Replace(text, Secret.Mask);
        }

        return secrets.IsEmpty ? text : Base64Runs.Replace(text, HoldsSecret, Secret.Mask);

        bool HoldsSecret(string decoded) =>
            secrets.Any(secret =>
                secret.Value.Length < ShortestToFindInBase64
                    ? decoded == secret.Value
                    : secret.Spellings.IsMatch(decoded)
            );
    }

    /// <summary>Where a text spells a secret, for a caller that has joined it from parts.</summary>
    public IEnumerable<(int Index, int Length)> Find(string text) =>
        _secrets.SelectMany(secret => secret.Spellings.Matches(text)).Select(match => (match.Index, match.Length));

    /// <summary>Masks the messages of the library's own exceptions, in place.</summary>
    [return: NotNullIfNotNull(nameof(error))]
    public Exception? Mask(Exception? error)
    {
        for (var cause = error; cause is not null && !IsEmpty; cause = cause.InnerException)
        {
            (cause as BrowserException)?.MaskedMessage = Mask(cause.Message);
        }

        return error;
    }
}
