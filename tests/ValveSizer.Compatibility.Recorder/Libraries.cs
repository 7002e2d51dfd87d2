using System.Reflection;
using ValveSizer.Core;
using ValveSizer.Files.Networks;
using ValveSizer.Revit;

namespace ValveSizer.Compatibility.Recorder;

/// <summary>The assemblies that users call.</summary>
public static class Libraries
{
    public static IReadOnlyList<Assembly> All { get; } = [typeof(NetworkSizer).Assembly, typeof(NetworkFile).Assembly, typeof(ModelSizer).Assembly];

    public static IEnumerable<Type> PublicTypes => All.SelectMany(library => library.GetExportedTypes());
}
