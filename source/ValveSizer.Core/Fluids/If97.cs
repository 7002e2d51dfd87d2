namespace ValveSizer.Core.Fluids;

/// <summary>
/// Water and steam by the industrial formulation IAPWS-IF97 (release R7-97, revised 2012).
/// These are the bare equations: each states its range and leaves keeping to it to the caller.
/// </summary>
public static class If97
{
    /// <summary>The specific gas constant, kJ/(kg·K).</summary>
    private const double R = 0.461526;

    // The values by which each region reduces pressure and temperature: π = p/p*, τ = T*/T.
    private const double Region1Megapascals = 16.53;
    private const double Region1Kelvin = 1386;
    private const double Region2Megapascals = 1;
    private const double Region2Kelvin = 540;

    // Table 34: the coefficients of the saturation line. Its two equations keep the release's letters.
    private const double N1 = 1167.0521452767;
    private const double N2 = -724213.16703206;
    private const double N3 = -17.073846940092;
    private const double N4 = 12020.82470247;
    private const double N5 = -3232555.0322333;
    private const double N6 = 14.91510861353;
    private const double N7 = -4823.2657361591;
    private const double N8 = 405113.40542057;
    private const double N9 = -0.23855557567849;
    private const double N10 = 650.17534844798;

    /// <summary>Table 2, as (I, J, n).</summary>
    private static readonly PowerSeries Region1 = new(
    [
        (0, -2, 0.14632971213167), (0, -1, -0.84548187169114), (0, 0, -3.756360367204),
        (0, 1, 3.3855169168385), (0, 2, -0.95791963387872), (0, 3, 0.15772038513228),
        (0, 4, -0.016616417199501), (0, 5, 8.1214629983568e-4), (1, -9, 2.8319080123804e-4),
        (1, -7, -6.0706301565874e-4), (1, -1, -0.018990068218419), (1, 0, -0.032529748770505),
        (1, 1, -0.021841717175414), (1, 3, -5.283835796993e-5), (2, -3, -4.7184321073267e-4),
        (2, 0, -3.0001780793026e-4), (2, 1, 4.7661393906987e-5), (2, 3, -4.4141845330846e-6),
        (2, 17, -7.2694996297594e-16), (3, -4, -3.1679644845054e-5), (3, 0, -2.8270797985312e-6),
        (3, 6, -8.5205128120103e-10), (4, -5, -2.2425281908e-6), (4, -2, -6.5171222895601e-7),
        (4, 10, -1.4341729937924e-13), (5, -8, -4.0516996860117e-7), (8, -11, -1.2734301741641e-9),
        (8, -6, -1.7424871230634e-10), (21, -29, -6.8762131295531e-19), (23, -31, 1.4478307828521e-20),
        (29, -38, 2.6335781662795e-23), (30, -39, -1.1947622640071e-23), (31, -40, 1.8228094581404e-24),
        (32, -41, -9.3537087292458e-26),
    ]);

    /// <summary>Table 10.</summary>
    private static readonly PowerSeries Region2Ideal = new(
    [
        (0, 0, -9.6927686500217), (0, 1, 10.086655968018), (0, -5, -0.005608791128302),
        (0, -4, 0.071452738081455), (0, -3, -0.40710498223928), (0, -2, 1.4240819171444),
        (0, -1, -4.383951131945), (0, 2, -0.28408632460772), (0, 3, 0.021268463753307),
    ]);

    /// <summary>Table 11.</summary>
    private static readonly PowerSeries Region2Residual = new(
    [
        (1, 0, -1.7731742473213e-3), (1, 1, -0.017834862292358), (1, 2, -0.045996013696365),
        (1, 3, -0.057581259083432), (1, 6, -0.05032527872793), (2, 1, -3.3032641670203e-5),
        (2, 2, -1.8948987516315e-4), (2, 4, -3.9392777243355e-3), (2, 7, -0.043797295650573),
        (2, 36, -2.6674547914087e-5), (3, 0, 2.0481737692309e-8), (3, 1, 4.3870667284435e-7),
        (3, 3, -3.227767723857e-5), (3, 6, -1.5033924542148e-3), (3, 35, -0.040668253562649),
        (4, 1, -7.8847309559367e-10), (4, 2, 1.2790717852285e-8), (4, 3, 4.8225372718507e-7),
        (5, 7, 2.2922076337661e-6), (6, 3, -1.6714766451061e-11), (6, 16, -2.1171472321355e-3),
        (6, 35, -23.895741934104), (7, 0, -5.905956432427e-18), (7, 11, -1.2621808899101e-6),
        (7, 25, -0.038946842435739), (8, 8, 1.1256211360459e-11), (8, 36, -8.2311340897998),
        (9, 13, 1.9809712802088e-8), (10, 4, 1.0406965210174e-19), (10, 10, -1.0234747095929e-13),
        (10, 14, -1.0018179379511e-9), (16, 29, -8.0882908646985e-11), (16, 50, 0.10693031879409),
        (18, 57, -0.33662250574171), (20, 20, 8.9185845355421e-25), (20, 35, 3.0629316876232e-13),
        (20, 48, -4.2002467698208e-6), (21, 21, -5.9056029685639e-26), (22, 53, 3.7826947613457e-6),
        (23, 39, -1.2768608934681e-15), (24, 26, 7.3087610595061e-29), (24, 40, 5.5414715350778e-17),
        (24, 58, -9.436970724121e-7),
    ]);

    /// <summary>22.064 MPa, above which water does not boil.</summary>
    public static AbsolutePressure CriticalPressure => AbsolutePressure.FromMegapascals(22.064);

    /// <summary>Where regions 1 and 2 begin.</summary>
    public static Temperature MinTemperature => Temperature.FromCelsius(0);

    /// <summary>Where region 1 ends, and with it the part of the saturation line that has both phases here.</summary>
    public static Temperature MaxLiquidTemperature => Temperature.FromCelsius(350);

    /// <summary>Liquid water by region 1, equation 7: g/RT = Σ n (7.1 − π)^I (τ − 1.222)^J. For 0 to 350 °C, from saturation to 100 MPa.</summary>
    public static WaterPhase Liquid(Temperature temperature, AbsolutePressure pressure)
    {
        var pi = pressure.Megapascals / Region1Megapascals;
        var tau = Region1Kelvin / temperature.Kelvin;
        var gamma = Region1.Derivatives(7.1 - pi, tau - 1.222);
        return Phase(temperature, pressure, piGammaPi: -pi * gamma.Dx, tauGammaTau: tau * gamma.Dy, tauSquaredGammaTauTau: tau * tau * gamma.Dyy);
    }

    /// <summary>
    /// Steam by region 2, equations 15 to 17: g/RT = ln π + Σ n° τ^J° + Σ n π^I (τ − 0.5)^J.
    /// For 0 to 350 °C up to saturation, and on to 800 °C below the boundary of region 3.
    /// </summary>
    public static WaterPhase Steam(Temperature temperature, AbsolutePressure pressure)
    {
        var pi = pressure.Megapascals / Region2Megapascals;
        var tau = Region2Kelvin / temperature.Kelvin;
        var ideal = Region2Ideal.Derivatives(pi, tau);
        var residual = Region2Residual.Derivatives(pi, tau - 0.5);
        return Phase(
            temperature,
            pressure,
            piGammaPi: 1 + (pi * residual.Dx),
            tauGammaTau: tau * (ideal.Dy + residual.Dy),
            tauSquaredGammaTauTau: tau * tau * (ideal.Dyy + residual.Dyy));
    }

    /// <summary>The pressure at which water boils: region 4, equation 30. For 0 °C to the critical point, 373.946 °C.</summary>
    public static AbsolutePressure SaturationPressure(Temperature temperature)
    {
        var theta = temperature.Kelvin + (N9 / (temperature.Kelvin - N10));
        var a = (theta * theta) + (N1 * theta) + N2;
        var b = (N3 * theta * theta) + (N4 * theta) + N5;
        var c = (N6 * theta * theta) + (N7 * theta) + N8;
        return AbsolutePressure.FromMegapascals(Math.Pow(2 * c / (-b + Math.Sqrt((b * b) - (4 * a * c))), 4));
    }

    /// <summary>The boiling point: region 4, equation 31. For 611.213 Pa to the critical point, 22.064 MPa.</summary>
    public static Temperature SaturationTemperature(AbsolutePressure pressure)
    {
        var beta = Math.Pow(pressure.Megapascals, 0.25);
        var e = (beta * beta) + (N3 * beta) + N6;
        var f = (N1 * beta * beta) + (N4 * beta) + N7;
        var g = (N2 * beta * beta) + (N5 * beta) + N8;
        var d = 2 * g / (-f - Math.Sqrt((f * f) - (4 * e * g)));
        return Temperature.FromKelvin((N10 + d - Math.Sqrt(((N10 + d) * (N10 + d)) - (4 * (N9 + (N10 * d))))) / 2);
    }

    /// <summary>Tables 3 and 12: v = π γπ RT/p, h = τ γτ RT, cp = −τ² γττ R.</summary>
    private static WaterPhase Phase(Temperature temperature, AbsolutePressure pressure, double piGammaPi, double tauGammaTau, double tauSquaredGammaTauTau)
    {
        var density = Density.FromKilogramsPerCubicMetre(pressure.Kilopascals / (piGammaPi * R * temperature.Kelvin));
        var enthalpy = tauGammaTau * R * temperature.Kelvin;
        var specificHeat = SpecificHeat.FromKilojoulesPerKilogramKelvin(-tauSquaredGammaTauTau * R);
        return new WaterPhase(density, enthalpy, specificHeat);
    }
}
