using System.Runtime.Intrinsics;

namespace Renderer.Shadows.Silhouettes;

/// <summary>A point of a batch, in the form in which it is sorted into clusters.</summary>
internal readonly record struct ClusterPoint(Vector128<float> Position, Vector128<float> Slopes, int Index);
