namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>A complex number. .NET's own calls the C library, whose last bits vary between systems.</summary>
internal readonly record struct Phasor(double Re, double Im)
{
    public Phasor Conjugate => new(Re, -Im);
    public double AbsSquared => Re * Re + Im * Im;
    public double Abs => Math.Sqrt(AbsSquared);

    public static implicit operator Phasor(double re) => new(re, 0);

    public static Phasor operator +(Phasor a, Phasor b) => new(a.Re + b.Re, a.Im + b.Im);

    public static Phasor operator -(Phasor a, Phasor b) => new(a.Re - b.Re, a.Im - b.Im);

    public static Phasor operator *(Phasor a, Phasor b) => new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    public static Phasor operator /(Phasor a, Phasor b)
    {
        var product = a * b.Conjugate;
        return new(product.Re / b.AbsSquared, product.Im / b.AbsSquared);
    }
}
