using System.Security.Cryptography.X509Certificates;

namespace TestKit.Apps;

/// <summary>
/// An app made by <c>dotnet new blazor</c>, run as on a developer's machine: over HTTPS that nobody trusts.
/// </summary>
public class BlazorServer(string project) : AppServer
{
    public override string Origin => $"https://127.0.0.1:{Port}";

    protected override string[] Prepare()
    {
        var certificate = Path.Combine(Folder, "site.pfx");
        File.WriteAllBytes(certificate, SelfSigned.Certificate.Export(X509ContentType.Pfx));
        return
        [
            "env",
            $"HOME={Folder}",
            "dotnet",
            Installed($"{project}/bin/Release/net10.0/{Path.GetFileName(project)}.dll"),
            $"--urls={Origin}",
            "--environment=Development",
            $"--contentRoot={Installed(project)}",
            $"--Kestrel:Certificates:Default:Path={certificate}",
        ];
    }
}
