namespace Fluent.Browser.Client;

/// <summary>Middleware for the commands of one name or, with no name, for all.</summary>
internal sealed record Overwrite(string? Name, CommandMiddleware Middleware)
{
    public bool Reaches(string command) => Name is null || CommandName.Comparer.Equals(Name, command);

    /// <summary>Refuses a name that no command has, since such an overwrite would silently never run.</summary>
    public static Overwrite Of(string name, CommandMiddleware middleware, CommandSet commands)
    {
        ArgumentNullException.ThrowIfNull(middleware);
        name = CommandName.Of(name);
        var known = commands.All.Select(command => command.Name);
        return known.Contains(name, CommandName.Comparer) || IsUnregisteredCommand(name)
            ? new Overwrite(name, middleware)
            : throw new UnsupportedCommandException(
                $"There is no command \"{name}\" to overwrite.{Spelling.Suggest(name, known.Concat(MatcherNames.Declared()))}"
            );
    }

    /// <summary>
    /// Matchers, protocol commands and page objects' methods run through the pipeline without being in the registry.
    /// </summary>
    private static bool IsUnregisteredCommand(string name) =>
        MatcherNames.MayInclude(name)
        || name.Contains('.', StringComparison.Ordinal)
        || PageObjectProxy.AnyDeclares(name);
}
