namespace Fluent.Browser;

/// <summary>
/// A typed method for each command of <see cref="IWebDriverProtocol"/>. Each gives the <c>value</c> of the server's
/// reply.
/// </summary>
/// <remarks>
/// Where protocols give one name different parameters, the method for each but the first ends in the protocol's name.
/// </remarks>
public static partial class WebDriverCommands
{
    /// <summary>What the generated methods hand to hooks and overwrites.</summary>
    private sealed class Parameters : Dictionary<string, object?>
    {
        public void AddIfGiven(string name, object? value)
        {
            if (value is not null)
            {
                Add(name, value);
            }
        }

        public override string ToString() =>
            $"{{ {string.Join(", ", this.Select(parameter => $"{parameter.Key} = {parameter.Value}"))} }}";
    }

    private static Secret? Hidden(string? value) => value is null ? null : new Secret(value);
}
