using System.Reflection;

namespace Fluent.Browser.Client;

/// <summary>Fits a call's arguments to a command's parameters.</summary>
internal static class ArgumentBinder
{
    /// <returns>A value for each parameter but the first, which is left for the command's target.</returns>
    public static object?[] Bind(string command, ParameterInfo[] parameters, IReadOnlyList<object?> arguments, CancellationToken cancellationToken)
    {
        var values = new object?[parameters.Length];
        var used = 0;
        for (var position = 1; position < parameters.Length; position++)
        {
            var parameter = parameters[position];
            if (parameter.ParameterType == typeof(CancellationToken))
            {
                values[position] = cancellationToken;
            }
            else if (TakesTheRest(parameter, arguments, used))
            {
                values[position] = Convert(command, parameters, parameter, arguments.Skip(used).ToList());
                used = arguments.Count;
            }
            else if (used < arguments.Count)
            {
                values[position] = Convert(command, parameters, parameter, arguments[used++]);
            }
            else
            {
                values[position] = parameter.HasDefaultValue
                    ? parameter.DefaultValue
                    : throw new ArgumentException($"{Signature(command, parameters)} was called without \"{parameter.Name}\".", parameter.Name);
            }
        }

        return used == arguments.Count
            ? values
            : throw new ArgumentException($"{Signature(command, parameters)} takes {used} argument(s), and was given {arguments.Count}.", nameof(arguments));
    }

    private static bool TakesTheRest(ParameterInfo parameter, IReadOnlyList<object?> arguments, int used) =>
        parameter.ParameterType.IsArray
        && parameter.IsDefined(typeof(ParamArrayAttribute))
        && !(used == arguments.Count - 1 && parameter.ParameterType.IsInstanceOfType(arguments[used]));

    private static object? Convert(string command, ParameterInfo[] parameters, ParameterInfo parameter, object? argument)
    {
        if (argument is null && !AcceptsNull(parameter))
        {
            throw new ArgumentNullException(parameter.Name, $"{Signature(command, parameters)} needs a value for \"{parameter.Name}\".");
        }

        return Values.TryConvert(argument, parameter.ParameterType, out var value, out _)
            ? value
            : throw new ArgumentException(
                $"{Signature(command, parameters)} cannot take a {Values.NameOf(argument!.GetType())} for \"{parameter.Name}\".", parameter.Name);
    }

    private static bool AcceptsNull(ParameterInfo parameter) =>
        parameter is { HasDefaultValue: true, DefaultValue: null, ParameterType.IsValueType: false }
        || new NullabilityInfoContext().Create(parameter).WriteState != NullabilityState.NotNull;

    private static string Signature(string command, ParameterInfo[] parameters) =>
        $"{command}({string.Join(", ", parameters.Skip(1)
            .Where(parameter => parameter.ParameterType != typeof(CancellationToken))
            .Select(parameter => $"{Values.NameOf(parameter.ParameterType)} {parameter.Name}"))})";
}
