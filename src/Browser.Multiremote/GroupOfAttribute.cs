namespace Fluent.Browser.Multiremote;

/// <summary>Has the source generator add the group form of each member of <paramref name="member"/>.</summary>
[AttributeUsage(AttributeTargets.Interface | AttributeTargets.Class)]
internal sealed class GroupOfAttribute(Type member) : Attribute
{
    public Type Member => member;
}
