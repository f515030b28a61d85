using System.Reflection;

namespace Fluent.Browser.Client;

/// <summary>Fits a call's arguments to a command's parameters.</summary>
internal static class ArgumentBinder
{
    /// <param name="first">The first parameter to fill. Any before it is left for the command's target.</param>
    public static object?[] Bind(
        string command,
        ParameterInfo[] parameters,
        IReadOnlyList<object?> arguments,
        int first,
        CancellationToken cancellationToken
    )
    {
        var shown = new ArraySegment<ParameterInfo>(parameters, first, parameters.Length - first);
        var values = new object?[parameters.Length];
        var used = 0;
        for (var position = first; position < parameters.Length; position++)
        {
            var parameter = parameters[position];
            if (parameter.ParameterType == typeof(CancellationToken))
            {
                values[position] = cancellationToken;
            }
            else if (TakesTheRest(parameter, arguments, used))
            {
                values[position] = Convert(command, shown, parameter, arguments.Skip(used).ToList());
                used = arguments.Count;
            }
            else if (used < arguments.Count)
            {
                values[position] = Convert(command, shown, parameter, arguments[used++]);
            }
            else
            {
                values[position] = parameter.HasDefaultValue
                    ? parameter.DefaultValue
                    : throw new ArgumentException(
                        $"{Signature(command, shown)} was called without \"{parameter.Name}\".",
                        parameter.Name
                    );
            }
        }

        return used == arguments.Count
            ? values
            : throw new ArgumentException(
                $"{Signature(command, shown)} takes {used} argument(s), and was given {arguments.Count}.",
                nameof(arguments)
            );
    }

    private static bool TakesTheRest(ParameterInfo parameter, IReadOnlyList<object?> arguments, int used) =>
        parameter.ParameterType.IsArray
        && parameter.IsDefined(typeof(ParamArrayAttribute))
        && !(used == arguments.Count - 1 && parameter.ParameterType.IsInstanceOfType(arguments[used]));

    private static object? Convert(
        string command,
        ArraySegment<ParameterInfo> parameters,
        ParameterInfo parameter,
        object? argument
    )
    {
        if (argument is null && !AcceptsNull(parameter))
        {
            throw new ArgumentNullException(
                parameter.Name,
                $"{Signature(command, parameters)} needs a value for \"{parameter.Name}\"."
            );
        }

        return Values.TryConvert(argument, parameter.ParameterType, out var value, out _)
            ? value
            : throw new ArgumentException(
                $"{Signature(command, parameters)} cannot take a {Values.NameOf(argument!.GetType())} for "
                    + $"\"{parameter.Name}\".",
                parameter.Name
            );
    }

    private static bool AcceptsNull(ParameterInfo parameter) =>
        parameter is { HasDefaultValue: true, DefaultValue: null, ParameterType.IsValueType: false }
        || new NullabilityInfoContext().Create(parameter).WriteState != NullabilityState.NotNull;

    private static string Signature(string command, IEnumerable<ParameterInfo> parameters) =>
        $"{command}({string.Join(", ", parameters
            .Where(parameter => parameter.ParameterType != typeof(CancellationToken))
            .Select(parameter => $"{Values.NameOf(parameter.ParameterType)} {parameter.Name}"))})";
}
