using System.Runtime.InteropServices;

namespace Renderer.Shadows.Meshing;

/// <summary>The parts of 0 to 1 in which an event's parameter still gives a line that matters.</summary>
internal sealed class IntervalSet
{
    private readonly List<double> _cuts = [];
    private List<(double From, double To)> _intervals = [], _kept = [];

    public ReadOnlySpan<(double From, double To)> Intervals => CollectionsMarshal.AsSpan(_intervals);

    public void Reset()
    {
        _intervals.Clear();
        _intervals.Add((0, 1));
    }

    /// <summary>Keeps the parts where the polynomials all have one sign, or else the parts where they do not.</summary>
    /// <returns>Whether anything is left.</returns>
    public bool Keep(ReadOnlySpan<Quadratic> polynomials, bool whereAlike)
    {
        _kept.Clear();
        foreach (var (from, to) in Intervals)
        {
            bool somePositive = false, someNegative = false;
            _cuts.Clear();
            foreach (ref readonly var polynomial in polynomials)
            {
                int sign = polynomial.SignOver(from, to);
                (somePositive, someNegative) = (somePositive | sign > 0, someNegative | sign < 0);
                if (sign == 0)
                    AddCuts(polynomial, from, to);
            }
            if (somePositive && someNegative)
                _cuts.Clear();
            _cuts.Sort();
            _cuts.Add(to);

            double start = from;
            foreach (double end in _cuts)
            {
                if (end > start && AreAlike(polynomials, (start + end) / 2) == whereAlike)
                    Append(start, end);
                start = end;
            }
        }
        (_intervals, _kept) = (_kept, _intervals);
        return _intervals.Count > 0;
    }

    private static bool AreAlike(ReadOnlySpan<Quadratic> polynomials, double t)
    {
        bool somePositive = false, someNegative = false;
        foreach (ref readonly var polynomial in polynomials)
        {
            double value = polynomial.At(t);
            (somePositive, someNegative) = (somePositive | value > 0, someNegative | value < 0);
        }
        return !(somePositive && someNegative);
    }

    private void AddCuts(in Quadratic polynomial, double from, double to)
    {
        var (first, second) = polynomial.Roots();
        if (first > from && first < to)
            _cuts.Add(first);
        if (second > from && second < to)
            _cuts.Add(second);
    }

    private void Append(double from, double to)
    {
        if (_kept.Count > 0 && _kept[^1].To == from)
            _kept[^1] = (_kept[^1].From, to);
        else
            _kept.Add((from, to));
    }
}
