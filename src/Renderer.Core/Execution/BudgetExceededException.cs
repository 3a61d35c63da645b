namespace Renderer.Core.Execution;

/// <summary>
/// A scene is too complex for the method that was asked for. The message names the budget and what to do.
/// </summary>
public sealed class BudgetExceededException : Exception
{
    internal BudgetExceededException(string message)
        : base(message)
    {
    }
}
