namespace Renderer.Core.Optics;

/// <summary>What a beam sees of the lights, so that none is counted twice.</summary>
internal enum Sight : byte
{
    /// <summary>As the camera: those that have a surface in the scene.</summary>
    DrawnLights,

    /// <summary>As a mirror: hidden ones too, which make its highlights.</summary>
    AllLights,

    /// <summary>None: they were integrated where the beam starts.</summary>
    NoLights,
}
