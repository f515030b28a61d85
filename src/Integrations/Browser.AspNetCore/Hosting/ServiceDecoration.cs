using Microsoft.Extensions.DependencyInjection;

namespace Fluent.Browser.AspNetCore;

/// <summary>Wraps a service that the app has registered.</summary>
internal static class ServiceDecoration
{
    /// <summary>The original stays under a private key, so the container still builds and disposes it.</summary>
    public static void Decorate<T>(this IServiceCollection services, Func<T, T> wrap)
        where T : class
    {
        var key = new object();
        var original = services.Last(service => service.ServiceType == typeof(T) && !service.IsKeyedService);
        services.Remove(original);
        _ = original switch
        {
            { ImplementationInstance: T instance } => services.AddKeyedSingleton(key, instance),
            { ImplementationFactory: { } create } => services.AddKeyedSingleton(key, (from, _) => (T)create(from)),
            _ => services.AddKeyedSingleton(typeof(T), key, original.ImplementationType!),
        };
        services.AddSingleton(provider => wrap(provider.GetRequiredKeyedService<T>(key)));
    }
}
