package dev.burnplan.design.tour.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Track;
import org.orekit.orbits.KeplerianAnomalyUtility;

/**
 * The ephemeris of the GTOP problems of ESA's Advanced Concepts Team. Times are seconds from MJD2000 0. Each body has
 * polynomials in centuries from 1900 for a (au), e, inclination, node, argument of perihelion and mean anomaly (deg).
 */
@SuppressWarnings("ImmutableEnumChecker")
enum GtopBody implements Track {
    MERCURY(new double[][] {
        {0.3870986},
        {0.20561421, 2.046e-5, -3e-8},
        {7.0028805555555556, 0.001860833333333, -1.833333333333e-5},
        {47.145944444444446, 1.1852083333333334, 0.0001738888888889},
        {28.753752777777777, 0.3702805555556, 0.0001208333333333},
        {102.27938055555556, 149472.51528888888, 6.388888888889e-6}
    }),
    VENUS(new double[][] {
        {0.7233316},
        {0.00682069, -4.774e-5, 9.1e-8},
        {3.3936305555555557, 0.001005833333333, -9.722222222222e-7},
        {75.77964722222222, 0.89985, 0.00041},
        {54.38418611111111, 0.5081861111111, -0.001386388888889},
        {212.60321944444445, 58517.803875, 0.001286055555556}
    }),
    EARTH(new double[][] {
        {1.00000023},
        {0.01675104, -4.18e-5, -1.26e-7},
        {0},
        {0},
        {101.22083333333333, 1.719175, 0.0004527777777778, 3.333333333333e-6},
        {358.4758444444444, 35999.04975, -0.0001502777777778, -3.333333333333e-6}
    }),
    MARS(new double[][] {
        {1.523688399},
        {0.0933129, 9.2064e-5, -7.7e-8},
        {1.8503333333333334, -0.000675, 1.261111111111e-5},
        {48.78644166666667, 0.7709916666667, -1.388888888889e-6, -5.333333333333e-6},
        {285.4317611111111, 1.0697666666666668, 0.00013125, 4.138888888889e-6},
        {319.529425, 19139.8585, 0.0001808055555556, 1.194444444444e-6}
    }),
    JUPITER(new double[][] {
        {5.202561},
        {0.04833475, 0.00016418, -4.676e-7, -1.7e-9},
        {1.308736111111111, -0.005696111111111, 3.888888888889e-6},
        {99.44338611111111, 1.01053, 0.0003522222222222, -8.511111111111e-6},
        {273.27754166666665, 0.5994316666667, 0.00070405, 5.077777777778e-6},
        {225.3283277777778, 3034.692023888889, -0.0007215888888889, 1.784444444444e-6}
    }),
    SATURN(new double[][] {
        {9.554747},
        {0.05589232, -0.0003455, -7.28e-7, 7.4e-10},
        {2.4925194444444445, -0.003918888888889, -1.548888888889e-5, 4.444444444444e-8},
        {112.79038888888888, 0.8731951388889, -0.0001521805555556, -5.305555555556e-6},
        {338.30777222222224, 1.0852206944444445, 0.0009785416666667, 9.916666666667e-6},
        {175.46621666666667, 1221.5514677777778, -0.0005018194444444, -5.194444444444e-6}
    }),
    /** Comet 67P, whose mean anomaly follows from its time of perihelion. */
    COMET(new double[][] {{3.50294972836275}, {0.6319356}, {7.12723}, {50.92302}, {11.36788}, {}});

    static final double SUN = 1.32712428e20;
    static final double DAY = 86400;

    private static final double AU = 149597870.66e3;
    private static final double COMET_PERIHELION = 960.23754000012 * DAY;

    private final double[][] polynomials;

    GtopBody(double[][] polynomials) {
        this.polynomials = polynomials;
    }

    @Override
    public double[] at(double time) {
        double centuries = time / DAY / 36525 + 1;
        double a = AU * element(0, centuries);
        double e = element(1, centuries);
        double mean = this == COMET ? Math.sqrt(SUN / (a * a * a)) * (time - COMET_PERIHELION) : angle(5, centuries);
        State state = new Elements(
                        a * (1 - e),
                        e,
                        angle(2, centuries),
                        angle(3, centuries),
                        angle(4, centuries),
                        KeplerianAnomalyUtility.ellipticMeanToTrue(e, Math.IEEEremainder(mean, 2 * Math.PI)))
                .toState(SUN);
        return Track.pack(
                state,
                state.position().scalarMultiply(-SUN / Math.pow(state.position().getNorm(), 3)));
    }

    private double angle(int index, double centuries) {
        return Math.toRadians(element(index, centuries));
    }

    private double element(int index, double centuries) {
        double value = 0;
        for (int power = polynomials[index].length - 1; power >= 0; power--) {
            value = value * centuries + polynomials[index][power];
        }
        return value;
    }
}
