using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.HostFiltering;
using Microsoft.AspNetCore.HttpsPolicy;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Fluent.Browser.AspNetCore;

/// <summary>Where the app listens under test, whatever its own settings say.</summary>
internal sealed class LoopbackEndpoint(bool useHttps) : IDisposable
{
    // The redirection middleware's own mark for "there is no HTTPS", on which it lets requests pass without a warning.
    private const int NoHttpsPort = -1;

    private readonly X509Certificate2 _certificate = CreateCertificate();

    public string Scheme => useHttps ? Uri.UriSchemeHttps : Uri.UriSchemeHttp;

    /// <summary>Port 0 asks for a free one.</summary>
    public string Address => $"{Scheme}://{IPAddress.Loopback}:0";

    public void Apply(IServiceCollection services)
    {
        // Also before each of the app's own options, since a call of UseHttps there loads certificates at once.
        var reset = new ConfigureOptions<KestrelServerOptions>(UseOwnCertificate);
        foreach (var options in services.Where(ConfiguresKestrel).ToList())
        {
            services.Insert(services.IndexOf(options), new ServiceDescriptor(options.ServiceType, reset));
        }

        services.PostConfigure<KestrelServerOptions>(UseOwnCertificate);
        services.PostConfigure<HttpsRedirectionOptions>(redirection => redirection.HttpsPort = NoHttpsPort);
        services.PostConfigure<HostFilteringOptions>(filter =>
            filter.AllowedHosts = [.. filter.AllowedHosts, $"{IPAddress.Loopback}"]
        );
    }

    public void Dispose() => _certificate.Dispose();

    private static bool ConfiguresKestrel(ServiceDescriptor service) =>
        service.ServiceType == typeof(IConfigureOptions<KestrelServerOptions>);

    private static X509Certificate2 CreateCertificate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        var request = new CertificateRequest("CN=Fluent.Browser", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        var now = DateTimeOffset.UtcNow;
        using var created = request.CreateSelfSigned(now.AddDays(-1), now.AddDays(30));

        // Windows cannot serve TLS with a key that has only ever been in memory.
        return X509CertificateLoader.LoadPkcs12(created.Export(X509ContentType.Pfx), null);
    }

    /// <summary>Neither the development certificate nor those in the app's settings need be on this machine.</summary>
    private void UseOwnCertificate(KestrelServerOptions kestrel)
    {
        kestrel.ConfigurationLoader = null;
        kestrel.ConfigureHttpsDefaults(https => https.ServerCertificate = _certificate);
    }
}
