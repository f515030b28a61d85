using System.Reflection;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Gives this and every later document a global function that calls <paramref name="function"/> and returns a
    /// promise,
    /// until the result is disposed. Values are converted as for scripts, and an exception rejects the promise.
    /// </summary>
    /// <exception cref="ArgumentException">A function of that name is exposed already.</exception>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>await browser.ExposeFunctionAsync("priceOf", (string item) => item.Length * 2);</code></example>
    Task<IAsyncDisposable> ExposeFunctionAsync(
        string name,
        Delegate function,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer | CommandTraits.Yields)]
    public static Task<IAsyncDisposable> ExposeFunctionAsync(
        BrowserTarget browser,
        string name,
        Delegate function,
        CancellationToken cancellationToken
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var session = browser.Session;
        var invoke = function.GetType().GetMethod(nameof(Action.Invoke))!;
        var parameters = CommandDefinition.ParametersOf(function);
        var awaitResult = Tasks.Awaiter(invoke.ReturnType);
        return ExposedFunctions.Of(session).AddAsync(name, CallAsync, cancellationToken);

        async Task<string> CallAsync(JsonElement json)
        {
            // As in JavaScript, arguments beyond the parameters are left out.
            var given = (List<object?>)UserScript.ReadValue(json, ElementOf)!;
            var takesAll = parameters.Any(parameter => parameter.IsDefined(typeof(ParamArrayAttribute)));
            var wanted = takesAll
                ? given.Count
                : parameters.Count(parameter => parameter.ParameterType != typeof(CancellationToken));
            var arguments = ArgumentBinder.Bind(name, parameters, [.. given.Take(wanted)], 0, session.Lifetime.Closed);
            var returned = invoke.Invoke(function, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            var result = Values.ToScriptArguments(
                [await awaitResult(returned).ConfigureAwait(false)],
                out var elements
            );
            return elements.Count == 0
                ? ScriptArguments.ToSource(result)
                : throw new NotSupportedException("An exposed function cannot give an element back.");
        }

        object ElementOf(string node) =>
            new ElementTarget(browser.Client, Query.Root.Then(new Link.Unchained(node))).Chain;
    }
}
