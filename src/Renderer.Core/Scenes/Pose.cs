using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>What an animation may change of an object. A mesh keeps its triangles as its vertices move.</summary>
internal readonly record struct Pose(Mesh Mesh, Transform Transform);
