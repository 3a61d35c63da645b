namespace Renderer.Core.Scenes;

/// <summary>What a scene's file does not say.</summary>
[Flags]
internal enum Unset
{
    None = 0,

    /// <summary>It has no lights and no ambient, and asks for none. Faces of its models may still glow.</summary>
    Lighting = 1,

    Background = 2,

    ToneMap = 4,

    /// <summary>It is a bare model, whose lights may be in any unit.</summary>
    Exposure = 8,
}
