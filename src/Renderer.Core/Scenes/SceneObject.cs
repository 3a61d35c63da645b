using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>A mesh placed in a scene.</summary>
internal sealed record SceneObject(string Name, Mesh Mesh)
{
    private readonly bool? _castsShadow;

    public Transform Transform { get; init; } = Transform.Identity;

    public Material Material { get; init; } = Material.Default;

    /// <summary>Whether the mesh's shading normals are used, where it has them.</summary>
    public bool Smooth { get; init; } = true;

    /// <summary>Unless it is set, light goes straight through glass and nothing else.</summary>
    public bool CastsShadow { get => _castsShadow ?? !Material.IsGlass; init => _castsShadow = value; }

    /// <summary>Whether the camera sees only the shadows that fall on it.</summary>
    public bool IsShadowCatcher { get; init; }

    /// <summary>Whether lights of the scene stand for its emission, which bounces must then not count again.</summary>
    public bool IsLightSource { get; init; }

    /// <summary>Whether it moves or deforms. The same in every frame, so that the rest can be prepared once.</summary>
    public bool IsAnimated { get; init; }
}
