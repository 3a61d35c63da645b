using Renderer.LtcFit;

switch (args)
{
    case ["fit", var path]:
        TableFitter.Write(path);
        return 0;
    case ["error"]:
        FitError.Print();
        return 0;
    default:
        Console.Error.WriteLine("usage: fit src/Renderer.Core/Materials/ltc.bin | error");
        return 2;
}
