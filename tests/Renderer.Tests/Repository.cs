namespace Renderer.Tests;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "Renderer.sln")) ? folder : FindRoot(Directory.GetParent(folder).FullName);
}
