namespace Fluent.Browser.Primitives;

/// <summary>An event with text from a page or a server. The event hub masks it before any handler gets it.</summary>
internal interface IMayHoldSecrets
{
    object Masked(SecretVault secrets);
}
