using System.Runtime.InteropServices;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Ply;

/// <summary>The record of an element that was read last, by the places of its properties.</summary>
internal sealed class PlyRecord(PlyElement element)
{
    private readonly PlyProperty[] _properties = [.. element.Properties];
    private readonly double[] _scalars = new double[element.Properties.Count];
    private readonly List<double>[] _lists = [.. element.Properties.Select(_ => new List<double>())];

    public double this[int place] => _scalars[place];

    public ReadOnlySpan<double> List(int place) => CollectionsMarshal.AsSpan(_lists[place]);

    public void Read<TValues>(ref TValues values)
        where TValues : IPlyValues, allows ref struct
    {
        for (int place = 0; place < _properties.Length; place++)
        {
            var (_, type, lengthType) = _properties[place];
            if (lengthType is null)
            {
                _scalars[place] = values.Read(type);
                continue;
            }
            double length = values.Read(lengthType.Value);
            if (!(length is >= 0 and <= Limits.Vertices && double.IsInteger(length)))
                throw new LineException(FormattableString.Invariant($"{length} cannot be the length of a list"));
            // The list grows only as its numbers arrive, whatever length the file claims.
            var list = _lists[place];
            list.Clear();
            for (int left = (int)length; left > 0; left--)
                list.Add(values.Read(type));
        }
        values.EndRecord();
    }
}
