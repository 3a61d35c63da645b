using Renderer.Core.Geometry;

namespace Renderer.Shadows.Visibility;

/// <summary>Where a segment strikes one side of a piece, as a share of its length.</summary>
internal readonly record struct Crossing(double Share, int Piece, Side Side);
