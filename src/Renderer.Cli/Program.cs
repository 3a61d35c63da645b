Console.WriteLine(System.Numerics.Vector<double>.Count);
