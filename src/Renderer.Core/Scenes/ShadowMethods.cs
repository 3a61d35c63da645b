namespace Renderer.Core.Scenes;

/// <summary>What sets the <see cref="ShadowMethod"/>s apart.</summary>
internal static class ShadowMethods
{
    /// <summary>Whether the method lights a mesh, which can be baked, rather than the points that are seen.</summary>
    public static bool BuildsMesh(this ShadowMethod method) => method is ShadowMethod.Bsp or ShadowMethod.Mesh;
}
