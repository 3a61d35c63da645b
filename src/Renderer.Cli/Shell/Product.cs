namespace Renderer.Cli.Shell;

/// <summary>What the program says of itself.</summary>
internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
