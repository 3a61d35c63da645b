namespace Renderer.Core.Formats.Models;

/// <summary>The axis of a model that points to the sky.</summary>
internal enum UpAxis
{
    Y,
    Z,
}
