using Fluent.Browser;

[assembly: BuiltInCommands(CommandOwner.Browser, typeof(BrowserCommands))]
[assembly: BuiltInCommands(CommandOwner.Element, typeof(ElementCommands))]
[assembly: BuiltInCommands(CommandOwner.List, typeof(ListCommands))]

namespace Fluent.Browser.Client;

/// <summary>
/// Names a class whose public static methods are commands. A folder above the client adds its own in this way.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class BuiltInCommandsAttribute(CommandOwner owner, Type commands) : Attribute
{
    public CommandOwner Owner => owner;

    public Type Commands => commands;
}
