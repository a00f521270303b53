namespace SnmpJukebox.EndToEnd.Tests.Layers;

/// <summary>Dependencies point one way. The build itself refuses a cycle of projects.</summary>
public class LayerTests
{
    public static TheoryData<string> Projects { get; } = [.. SourceProject.All.Select(project => project.Name)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void NoFolders_UseEachOther(string project)
    {
        var cycle = new FolderGraph(new SourceProject(project).Folder).FindCycle();

        var steps = cycle.Select(use => $"  {use.From} uses {use.To}: {use.Example}");
        Assert.True(cycle.Length == 0, $"These folders use each other:\n{string.Join('\n', steps)}");
    }

    [Fact]
    public void CycleOfThreeFolders_IsFoundThroughAConstantAParentAndAnExtension()
    {
        using var folder = new TempFolder();
        folder.WriteText("P/Top.cs", "namespace P; class Top { int _size = A.Limits.Size; }");
        folder.WriteText("P/A/Limits.cs", "using P.B; namespace P.A; class Limits { public const int Size = 1; int _more = Size.Twice(); }");
        folder.WriteText("P/B/Sums.cs", "namespace P.B; static class Sums { static Top _top; public static int Twice(this int n) => n; }");

        var cycle = new FolderGraph(folder["P"]).FindCycle();

        Assert.Equal(["Limits.cs names Twice", "Sums.cs names Top", "Top.cs names Limits"], cycle.Select(use => use.Example).Order());
    }

    [Theory]
    [InlineData("SnmpJukebox.Snmp", "SnmpJukebox.Audio")]
    [InlineData("SnmpJukebox.Snmp", "SnmpJukebox.Core")]
    [InlineData("SnmpJukebox.Audio", "SnmpJukebox.Snmp")]
    [InlineData("SnmpJukebox.Audio", "SQLite")]
    [InlineData("SnmpJukebox.Controllers", "SnmpJukebox.Mibs")]
    [InlineData("SnmpJukebox.Remote", "SnmpJukebox.Core")]
    public void Project_KnowsNothingOf(string name, string stranger)
    {
        var project = new SourceProject(name);

        Assert.DoesNotContain(project.Dependencies(), dependency => dependency.Contains(stranger, StringComparison.OrdinalIgnoreCase));
    }
}
