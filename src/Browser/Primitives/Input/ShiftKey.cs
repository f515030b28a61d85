namespace Fluent.Browser.Primitives;

/// <summary>
/// Spells out the Shift that a capital letter or a symbol implies, for protocols whose keys carry no modifiers. It
/// remembers a Shift that is held.
/// </summary>
internal sealed class ShiftKey
{
    private static readonly Key Shift = Key.Of(KeyModifiers.Shift).Single();

    private bool _isHeld;

    public IEnumerable<InputStep> Spell(IEnumerable<InputStep> steps) => steps.SelectMany(Spell);

    private InputStep[] Spell(InputStep step)
    {
        _isHeld = step switch
        {
            InputStep.KeyDown { Key.Modifier: KeyModifiers.Shift } => true,
            InputStep.KeyUp { Key.Modifier: KeyModifiers.Shift } => false,
            _ => _isHeld,
        };
        return step switch
        {
            InputStep.KeyDown down when _isHeld => [down with { Key = down.Key.WithShift() }],
            InputStep.KeyDown { Key.NeedsShift: true } => [new InputStep.KeyDown(Shift), step],
            InputStep.KeyUp { Key.NeedsShift: true } when !_isHeld => [step, new InputStep.KeyUp(Shift)],
            _ => [step],
        };
    }
}
