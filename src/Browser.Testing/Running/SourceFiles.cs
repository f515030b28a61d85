using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Fluent.Browser.Testing;

/// <summary>Finds a test's source file in the debugging symbols, since not every framework tells.</summary>
internal static class SourceFiles
{
    private static readonly ConcurrentDictionary<Assembly, Dictionary<int, string>> FilesByToken = new();

    public static string? Of(MethodInfo method) =>
        FilesByToken.GetOrAdd(method.Module.Assembly, Read).GetValueOrDefault(method.MetadataToken);

    private static Dictionary<int, string> Read(Assembly assembly)
    {
        var files = new Dictionary<int, string>();
        if (!File.Exists(assembly.Location))
        {
            return files;
        }

        using var image = new PEReader(File.OpenRead(assembly.Location));
        try
        {
            image.TryOpenAssociatedPortablePdb(
                assembly.Location,
                path => File.Exists(path) ? File.OpenRead(path) : null,
                out var symbols,
                out _
            );
            using (symbols)
            {
                var reader = symbols?.GetMetadataReader();
                foreach (var handle in reader?.MethodDebugInformation.AsEnumerable() ?? [])
                {
                    if (reader!.GetMethodDebugInformation(handle) is { Document.IsNil: false } method)
                    {
                        // An async method's lines belong to its state machine.
                        var written = method.GetStateMachineKickoffMethod() is { IsNil: false } kickoff
                            ? kickoff
                            : handle.ToDefinitionHandle();
                        files[MetadataTokens.GetToken(written)] = string.Intern(
                            reader.GetString(reader.GetDocument(method.Document).Name)
                        );
                    }
                }
            }
        }
        catch (Exception error) when (error is BadImageFormatException or IOException)
        {
            // Reports then show the class's name.
        }

        return files;
    }
}
