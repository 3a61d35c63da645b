namespace Renderer.Core.Formats.Mtl;

/// <summary>The programs that give MTL's statements meanings of their own.</summary>
internal enum MtlExporter
{
    Other,

    /// <summary>Writes the inputs of its principled shader under Phong's names.</summary>
    Blender,

    /// <summary>The same before version 3, when it gave no version and <c>Ns</c> ran to 900.</summary>
    EarlyBlender,

    /// <summary>3ds Max, in which a texture replaces the colour beside it.</summary>
    Max,
}
