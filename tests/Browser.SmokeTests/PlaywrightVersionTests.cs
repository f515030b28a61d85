using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Fluent.Browser.Playwright;

namespace SmokeTests;

/// <summary>The integration is compiled against the oldest Playwright, and this project has the newest.</summary>
public sealed class PlaywrightVersionTests
{
    [Fact]
    public void The_newest_Playwright_has_every_member_that_the_integration_calls()
    {
        var integration = typeof(PlaywrightOptions).Assembly;
        using var file = new PEReader(File.OpenRead(integration.Location));
        var metadata = file.GetMetadataReader();
        var calls = metadata.MemberReferences.Where(IsPlaywrights).ToList();

        calls.Should().HaveCountGreaterThan(50);
        Assert.All(calls, call =>
            Assert.NotNull(integration.ManifestModule.ResolveMember(MetadataTokens.GetToken(call)))
        );

        bool IsPlaywrights(MemberReferenceHandle call) =>
            metadata.GetMemberReference(call).Parent is { Kind: HandleKind.TypeReference } type
            && metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)type).Namespace)
                == "Microsoft.Playwright";
    }
}
