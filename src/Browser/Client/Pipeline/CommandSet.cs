using System.Collections.Immutable;
using System.Reflection;

namespace Fluent.Browser.Client;

/// <summary>Commands by owner and name. Immutable.</summary>
internal sealed class CommandSet
{
    private readonly ImmutableArray<Dictionary<string, CommandDefinition>> _byOwner;

    private CommandSet(ImmutableArray<CommandDefinition> commands)
    {
        All = commands;
        _byOwner =
        [
            .. Enum.GetValues<CommandOwner>()
                .Select(_ => new Dictionary<string, CommandDefinition>(CommandName.Comparer)),
        ];
        foreach (var command in commands)
        {
            _byOwner[(int)command.Owner][command.Name] = command;
        }
    }

    /// <summary>In the order of their adding. Of two with one name, the later counts.</summary>
    public ImmutableArray<CommandDefinition> All { get; }

    /// <summary>The commands of the classes that a <see cref="BuiltInCommandsAttribute"/> names.</summary>
    public static CommandSet BuiltIn()
    {
        return new([.. typeof(CommandSet).Assembly.GetCustomAttributes<BuiltInCommandsAttribute>().SelectMany(Of)]);

        static IEnumerable<CommandDefinition> Of(BuiltInCommandsAttribute source) =>
            source
                .Commands.GetMethods(BindingFlags.Public | BindingFlags.Static)
                .Select(method => CommandDefinition.BuiltIn(source.Owner, method));
    }

    public CommandSet With(CommandDefinition command) =>
        _byOwner[(int)command.Owner].TryGetValue(command.Name, out var existing)
        && !existing.Traits.HasFlag(CommandTraits.Yields)
            ? throw new ArgumentException(
                $"The {command.Owner.Describe()} command \"{existing.Name}\" exists. "
                    + "Choose another name, or use OverwriteCommand."
            )
            : new CommandSet([.. All, command]);

    public CommandSet WithMissing(IEnumerable<CommandDefinition> commands) =>
        new([.. All, .. commands.Where(command => !_byOwner[(int)command.Owner].ContainsKey(command.Name))]);

    public CommandSet Without(CommandDefinition command) => new([.. All.Where(other => other != command)]);

    /// <param name="name">Without <c>Async</c>.</param>
    public CommandDefinition Get(CommandOwner owner, string name) =>
        _byOwner[(int)owner].TryGetValue(name, out var command) ? command : throw Unknown(owner, name);

    private UnsupportedCommandException Unknown(CommandOwner owner, string name)
    {
        var advice = All.FirstOrDefault(command => CommandName.Comparer.Equals(command.Name, name)) is { } elsewhere
            ? $" Call it on the {elsewhere.Owner.Describe()} instead."
            : Spelling.Suggest(name, _byOwner[(int)owner].Keys);
        return new UnsupportedCommandException($"There is no {owner.Describe()} command \"{name}\".{advice}");
    }
}
