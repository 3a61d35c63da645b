using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>A source of light. Its <paramref name="Vertices"/> span it.</summary>
internal abstract record Light(string Name, Vec3[] Vertices);
