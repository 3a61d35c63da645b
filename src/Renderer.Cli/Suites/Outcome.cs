namespace Renderer.Cli.Suites;

/// <summary>What became of a case, in the order in which reports list them.</summary>
internal enum Outcome
{
    /// <summary>The render differs from its reference, or has none.</summary>
    Failed,

    /// <summary>One of the case's files could not be read or written, so there is no verdict.</summary>
    Broken,

    /// <summary>The reference was created or replaced.</summary>
    Updated,

    Passed,
}
