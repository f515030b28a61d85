using System.Collections;
using System.Text.Json.Nodes;

namespace Fluent.Browser.Expect;

/// <summary>Any value of a member, which announces no change and so is read again and again.</summary>
internal sealed class ValueView<T>(Subject subject, Func<Task<T>> read) : IView
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(40);

    public Subject Subject => subject;

    public async Task<Shown> NextAsync(Shown? last, TimeSpan wait, CancellationToken cancellationToken)
    {
        // Whatever the function calls is a part of this one command.
        EventScope.Silence();
        var deadline = new Deadline(wait);
        while (true)
        {
            await Task.Delay(deadline.Slice(Interval), cancellationToken).ConfigureAwait(false);
            var isLast = deadline.HasExpired;
            var shown = await ReadAsync(cancellationToken).ConfigureAwait(false);
            if (last is null || shown.Key != last.Key)
            {
                return shown;
            }

            if (isLast)
            {
                return last;
            }
        }
    }

    /// <summary>Its JSON, with the members of objects and sets in one order.</summary>
    private static string KeyOf(T value)
    {
        var json = Values.ToJson(value, out _);
        var isSet = value is IEnumerable && AnyValue.IsSet(value);
        return isSet
            ? string.Join(',', json!.AsArray().Select(Canonical).Order(StringComparer.Ordinal))
            : Canonical(json);
    }

    private static string Canonical(JsonNode? node) =>
        node switch
        {
            JsonObject fields => $"{{{string.Join(',', fields.Select(Canonical).Order(StringComparer.Ordinal))}}}",
            JsonArray items => $"[{string.Join(',', items.Select(Canonical))}]",
            _ => Json.ToText(node),
        };

    private static string Canonical(KeyValuePair<string, JsonNode?> field) =>
        $"{Json.Quote(field.Key)}:{Canonical(field.Value)}";

    private async Task<Shown> ReadAsync(CancellationToken cancellationToken)
    {
        try
        {
            var value = await new Deadline(subject.DefaultTimeout)
                .Extended(Deadline.Grace)
                .EnforceAsync(_ => read(), () => new WaitTimeoutException("Reading it did not end."), cancellationToken)
                .ConfigureAwait(false);
            return new Shown(value, AnyValue.Show(value)) { Key = KeyOf(value) };
        }
        catch (WaitTimeoutException error)
        {
            return Shown.Nothing with { Remark = error.Message };
        }
    }
}
