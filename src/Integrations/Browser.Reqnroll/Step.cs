using Reqnroll;
using Reqnroll.Bindings;

namespace Fluent.Browser.Reqnroll;

/// <summary>A step as the generated test gave it.</summary>
internal sealed record Step(StepDefinitionKeyword Kind, string? Keyword, string Text, string? DocString, Table? Table)
{
    public string Title => $"{Keyword ?? $"{Kind} "}{Text}";

    public string? Argument => DocString ?? Table?.ToString().TrimEnd();
}
