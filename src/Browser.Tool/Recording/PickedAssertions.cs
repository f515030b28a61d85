namespace Fluent.Browser.Tool;

/// <summary>Makes the assertion that the person asks for, with what the page shows now.</summary>
internal static class PickedAssertions
{
    /// <exception cref="BrowserException">It would fail as the page is.</exception>
    public static async Task<Step.Assertion> ReadAsync(
        InspectedUser user,
        Query chain,
        AssertionKind kind,
        CancellationToken cancellationToken
    )
    {
        if (chain.Links.Any(link => !TestWriter.CanWrite(link)))
        {
            throw new BrowserException("The recorder writes no regular expression. Add that assertion in the file.");
        }

        var (count, _, remark) = await ElementPicker.MatchAsync(user.Session, user.Window, chain, cancellationToken);
        if (kind == AssertionKind.Count)
        {
            return ChainParser.IsList(chain)
                ? new(chain, kind, $"{count}")
                : throw new BrowserException("Only a list has a count. End the chain with FindAll.");
        }

        if (count != 1 || ChainParser.IsList(chain))
        {
            throw new BrowserException(
                remark ?? $"The chain must lead to one element. It is a list, or finds {count} in {user.Name}'s page."
            );
        }

        return kind switch
        {
            AssertionKind.Text => new(await WithoutOwnTextAsync(), kind, (await ValueAsync(Reading.Text)).GetString()!),
            AssertionKind.Value => await IsPasswordAsync()
                ? throw new BrowserException("That is a password, which must not be written into a test.")
                : new(chain, kind, (await ValueAsync(Reading.Value)).GetString()!),
            AssertionKind.Checked => (await ValueAsync(new(Reader.Selection))).ValueKind switch
            {
                JsonValueKind.True => new(chain, AssertionKind.Checked),
                JsonValueKind.False => new(chain, AssertionKind.Unchecked),
                _ => throw new BrowserException("That element cannot be checked."),
            },
            _ => (await ValueAsync(Reading.Displayed)).GetBoolean()
                ? new(chain, AssertionKind.Displayed)
                : throw new BrowserException("That element is not displayed."),
        };

        // Found by its text, an element whose text has changed would be missing, and the new text would not be shown.
        async Task<Query> WithoutOwnTextAsync()
        {
            if (chain.Links[^1] is not SelectorLink { Kind: SelectorKind.Text })
            {
                return chain;
            }

            var code = await ValueAsync(new(Reader.ChainWithoutText, user.Session.Options.TestIdAttribute));
            var toFrame = chain.Links[..(chain.Links.LastIndexOf(Link.Frame) + 1)];
            return new(toFrame.AddRange(ChainParser.Parse(code.GetString()!).Links));
        }

        async Task<bool> IsPasswordAsync() =>
            "password".Equals(
                (await ValueAsync(new(Reader.Attribute, "type"))).GetString(),
                StringComparison.OrdinalIgnoreCase
            );

        async Task<JsonElement> ValueAsync(Reading reading)
        {
            var query = chain with { Origin = Place.TopOf(user.Window), Timeout = TimeSpan.Zero };
            return (await user.Session.Queries.RunAsync(query, new Operation.Read(reading), cancellationToken)).Value;
        }
    }
}
