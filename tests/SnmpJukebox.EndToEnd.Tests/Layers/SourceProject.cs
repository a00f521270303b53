using System.Xml.Linq;

namespace SnmpJukebox.EndToEnd.Tests.Layers;

/// <summary>A project under src, as its project file describes it.</summary>
internal sealed record SourceProject(string Name)
{
    public static IEnumerable<SourceProject> All => Directory
        .GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories)
        .Select(file => new SourceProject(Path.GetFileNameWithoutExtension(file)));

    public string Folder => Repository.PathOf($"src/{Name}");

    /// <summary>The names of the projects and packages that it can use, through other projects too.</summary>
    public IEnumerable<string> Dependencies()
    {
        var file = XDocument.Load(Path.Join(Folder, $"{Name}.csproj"));
        var projects = Included("ProjectReference").Select(path => Path.GetFileNameWithoutExtension(path.Replace('\\', '/'))).ToList();
        var indirect = projects.Select(name => new SourceProject(name)).Intersect(All).SelectMany(project => project.Dependencies());
        return projects.Union(Included("PackageReference")).Union(indirect);

        IEnumerable<string> Included(string item) => file.Descendants(item).Select(reference => reference.Attribute("Include")!.Value);
    }
}
