using System.Text;

namespace Fluent.Browser;

/// <summary>A file to upload that is on no disk. The browser takes its type from its name's extension.</summary>
public sealed class MemoryFile
{
    /// <summary>A file of any content.</summary>
    /// <exception cref="ArgumentException">The name is not that of a file.</exception>
    /// <param name="name">With no folder, such as <c>report.csv</c>.</param>
    /// <param name="content">Its bytes.</param>
    public MemoryFile(string name, ReadOnlyMemory<byte> content)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var isPlain =
            name is not ("." or "..") && !name.AsSpan().ContainsAny([.. Path.GetInvalidFileNameChars(), '\\']);
        Name = isPlain ? name : throw new ArgumentException($"\"{name}\" is not the name of a file.", nameof(name));
        Content = content;
    }

    /// <summary>A file of text, in UTF-8.</summary>
    /// <exception cref="ArgumentException">The name is not that of a file.</exception>
    public MemoryFile(string name, string text)
        : this(name, Encoding.UTF8.GetBytes(text ?? throw new ArgumentNullException(nameof(text)))) { }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>Its bytes.</summary>
    public ReadOnlyMemory<byte> Content { get; }

    /// <summary>Gives its name.</summary>
    public override string ToString() => Name;
}
