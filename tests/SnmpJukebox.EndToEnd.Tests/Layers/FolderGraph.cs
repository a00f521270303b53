using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SnmpJukebox.EndToEnd.Tests.Layers;

/// <param name="Example">Such as "Queue.cs names Song".</param>
internal sealed record FolderUse(string From, string To, string Example);

/// <summary>
/// Which folders of a project name a type or an extension method of which others. A folder and one within it count as two.
/// It reads the source, since a constant leaves no trace in the built code and a parent's namespace needs no using.
/// </summary>
internal sealed class FolderGraph
{
    private readonly string _root;
    private readonly ILookup<string, FolderUse> _uses;

    public FolderGraph(string root)
    {
        _root = root;
        var trees = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file))
            .ToList();
        var compilation = CSharpCompilation.Create(null, trees, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);

        // Resolving a name is slow, so only those that could be ours are resolved.
        var ourNames = trees.SelectMany(tree => tree.GetRoot().DescendantNodes()).Select(DeclaredName).OfType<string>().ToHashSet();
        _uses = trees
            .SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree), ourNames))
            .Where(use => use.From != use.To)
            .DistinctBy(use => (use.From, use.To))
            .ToLookup(use => use.From);
    }

    /// <summary>The uses that lead from a folder back to itself, or none.</summary>
    public FolderUse[] FindCycle() => _uses
        .Select(folder => FindWay(folder.Key, folder.Key, []))
        .Where(way => way.Length > 0)
        .MinBy(way => way.Length) ?? [];

    private static string? DeclaredName(SyntaxNode node) => node switch
    {
        BaseTypeDeclarationSyntax type => type.Identifier.Text,
        DelegateDeclarationSyntax type => type.Identifier.Text,
        MethodDeclarationSyntax method when method.Modifiers.Any(SyntaxKind.StaticKeyword) => method.Identifier.Text,
        _ => null,
    };

    private IEnumerable<FolderUse> UsesIn(SemanticModel model, HashSet<string> ourNames)
    {
        var file = model.SyntaxTree.FilePath;
        var names = model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>();
        foreach (var name in names.Where(name => ourNames.Contains(name.Identifier.Text)))
        {
            // Other libraries' types are unknown here, so a call may get no further than its candidates.
            var found = model.GetSymbolInfo(name);
            var symbol = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
            if (symbol is INamedTypeSymbol or IMethodSymbol && symbol.Locations.FirstOrDefault()?.SourceTree is { } home)
            {
                yield return new FolderUse(FolderOf(file), FolderOf(home.FilePath), $"{Path.GetFileName(file)} names {name.Identifier}");
            }
        }
    }

    private string FolderOf(string file) => Path.GetRelativePath(Path.GetDirectoryName(_root)!, Path.GetDirectoryName(file)!);

    private FolderUse[] FindWay(string from, string goal, HashSet<string> visited)
    {
        if (_uses[from].FirstOrDefault(use => use.To == goal) is { } last)
        {
            return [last];
        }

        foreach (var use in _uses[from])
        {
            if (visited.Add(use.To) && FindWay(use.To, goal, visited) is [_, ..] rest)
            {
                return [use, .. rest];
            }
        }

        return [];
    }
}
