package dev.burnplan.astro;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.util.MathUtils;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;

/**
 * How the {@linkplain Averaging mean} angles of an Earth orbit advance: by the even zonal harmonics, by J2 squared, and
 * by the Sun and the Moon averaged over their own orbits. Inclinations count from the true equator.
 *
 * <p>The rates are the derivatives of the averaged Hamiltonian by Delaunay's momenta, so they are regular on circular and
 * equatorial orbits. Those of the second order are Brouwer's (1959, Astronomical Journal 64, 378).
 */
public final class SecularTheory {

    /** The rates of the three angles, in radians a second. */
    public record Rates(double meanAnomaly, double argument, double node) {

        /** Returns the rate of the mean argument of latitude. */
        public double latitude() {
            return meanAnomaly + argument;
        }

        /** Returns the time from one ascending node to the next. */
        public double nodalPeriod() {
            return MathUtils.TWO_PI / latitude();
        }
    }

    private static final double MU = Body.EARTH.mu();

    /** The cosine of the obliquity: on average the Moon too moves in the ecliptic. */
    private static final double COS_OBLIQUITY = Math.cos(Math.toRadians(23.439));

    private static final double MOON_DISTANCE = 3.844e8;

    /** J<sub>n</sub> times the n-th power of the field's radius in the Earth's radii, by n. */
    private final double[] zonals;

    /** The sum of &mu;/r&sup3; over the attracting bodies. */
    private final double tide;

    private SecularTheory(double[] zonals, double tide) {
        this.zonals = zonals;
        this.tide = tide;
    }

    /** Returns the theory of some dynamics about the Earth. On conics only the mean anomaly moves. */
    public static SecularTheory of(Dynamics dynamics, SpaceEnvironment environment) {
        double[] zonals = new double[Math.max(2, dynamics.degree()) + 1];
        if (dynamics.isFlatteningAlone()) {
            zonals[2] = Forces.J2;
        } else if (dynamics.degree() > 0) {
            NormalizedSphericalHarmonicsProvider field =
                    environment.earth().gravityField(dynamics.degree(), dynamics.order());
            var harmonics = field.onDate(environment.timeScales().getJ2000Epoch());
            for (int n = 2; n < zonals.length; n++) {
                zonals[n] = -harmonics.getNormalizedCnm(n, 0)
                        * Math.sqrt(2 * n + 1.0)
                        * Math.pow(field.getAe() / Body.EARTH.radius(), n);
            }
        }
        double sun = dynamics.bodies().contains(Body.SUN) ? Body.SUN.mu() / Math.pow(Body.AU, 3) : 0;
        double moon = dynamics.bodies().contains(Body.MOON) ? Body.MOON.mu() / Math.pow(MOON_DISTANCE, 3) : 0;
        return new SecularTheory(zonals, sun + moon);
    }

    /** Returns the theory of this one's J2 alone. */
    SecularTheory flattening() {
        return new SecularTheory(Arrays.copyOf(zonals, 3), 0);
    }

    /** Returns J2, for the radius of {@link Body#EARTH}; zero if the dynamics have no gravity field. */
    public double j2() {
        return zonals[2];
    }

    double zonal(int degree) {
        return zonals[degree];
    }

    /** Returns the sum of &mu;/r&sup3; over the attracting bodies, which is the square of a rate. */
    public double tide() {
        return tide;
    }

    /** Returns the rates on an ellipse of these mean elements. */
    public Rates rates(double semiMajorAxis, double eccentricity, double inclination) {
        double[] slopes =
                hamiltonian(semiMajorAxis, eccentricity, Math.cos(inclination)).getGradient();
        return new Rates(slopes[0], slopes[1], slopes[2]);
    }

    /** Returns the energy for each unit of mass, with its potential, on an ellipse of these mean elements. */
    double energy(double semiMajorAxis, double eccentricity, double cosInclination) {
        return hamiltonian(semiMajorAxis, eccentricity, cosInclination).getValue();
    }

    /**
     * Returns e sin &omega; of the near-circular orbit whose periapsis stands still: there the odd zonal harmonics
     * cancel the turning by the even ones (Cook, 1966, Planetary and Space Science 14, 433). It is positive for a
     * periapsis in the north, and grows without bound towards the critical inclination.
     */
    public double frozenEccentricity(double semiMajorAxis, double inclination) {
        Gradient[] atEquator = legendre(Gradient.variable(1, 0, 0));
        Gradient[] atPlane = legendre(Gradient.variable(1, 0, Math.cos(inclination)));
        double sum = 0;
        for (int n = 3; n < zonals.length; n += 2) {
            sum += zonals[n]
                    * Math.pow(Body.EARTH.radius() / semiMajorAxis, n)
                    * (n - 1)
                    / (n * (n + 1.0))
                    * atEquator[n].getPartialDerivative(0)
                    * atPlane[n].getPartialDerivative(0);
        }
        double motion = Math.sqrt(MU / Math.pow(semiMajorAxis, 3));
        return sum
                * Math.sin(inclination)
                * motion
                / rates(semiMajorAxis, 0, inclination).argument();
    }

    /**
     * Returns the inclination at which the node keeps pace with the mean Sun, or &pi; if the orbit is too high for any.
     * This is one step of a fixed-point iteration from the given one, which takes the rate as proportional to cos i.
     */
    public double sunSynchronousInclination(double semiMajorAxis, double eccentricity, double inclination) {
        double rate = rates(semiMajorAxis, eccentricity, inclination).node();
        return Math.acos(Math.max(-1, Math.cos(inclination) * MeanSun.SIDEREAL_RATE / rate));
    }

    /**
     * Returns the semi-major axis at which the node is crossed so often while the Earth turns once under it. This is one
     * step of a fixed-point iteration from the given one, by Kepler's third law.
     */
    public double repeatingAxis(
            double revolutionsPerDay, double semiMajorAxis, double eccentricity, double inclination) {
        Rates rates = rates(semiMajorAxis, eccentricity, inclination);
        double wanted = revolutionsPerDay * (GeostationaryRing.RATE - rates.node());
        return semiMajorAxis * Math.pow(rates.latitude() / wanted, 2.0 / 3);
    }

    /** Returns the averaged Hamiltonian, with its derivatives by Delaunay's L, G and H. */
    private Gradient hamiltonian(double semiMajorAxis, double eccentricity, double cosInclination) {
        Gradient l = Gradient.variable(3, 0, Math.sqrt(MU * semiMajorAxis));
        Gradient g = Gradient.variable(3, 1, l.getValue() * Math.sqrt(1 - eccentricity * eccentricity));
        Gradient cos = Gradient.variable(3, 2, g.getValue() * cosInclination).divide(g);
        Gradient axis = l.square().divide(MU);
        Gradient ratio = axis.reciprocal().multiply(Body.EARTH.radius());
        Gradient overEta = l.divide(g);

        // The mean of (a/r)^(n+1) P_n(sin latitude) is P_n(0) P_n(cos i) P_(n-1)(1/eta) / eta^n.
        Gradient[] ofPlane = legendre(cos);
        Gradient[] ofShape = legendre(overEta);
        Gradient sum = l.newInstance(-0.5);
        double atEquator = 1;
        for (int n = 2; n < zonals.length; n += 2) {
            atEquator *= (1.0 - n) / n;
            sum = sum.add(ratio.multiply(overEta)
                    .pow(n)
                    .multiply(ofPlane[n])
                    .multiply(ofShape[n - 1])
                    .multiply(zonals[n] * atEquator));
        }

        Gradient cos2 = cos.square();
        Gradient secondOrder = quadratic(cos2, 15, -54, 15)
                .add(quadratic(cos2, 12, -72, 108).multiply(overEta))
                .add(quadratic(cos2, -15, 30, 105).multiply(overEta.square()));
        sum = sum.subtract(
                secondOrder.multiply(overEta.pow(5)).multiply(ratio.pow(4)).multiply(j2() * j2() / 128));

        Gradient tidal = axis.square()
                .multiply(overEta.pow(-2).multiply(-3).add(5))
                .multiply(ofPlane[2])
                .multiply(tide * (3 * COS_OBLIQUITY * COS_OBLIQUITY - 1) / 16);
        return sum.multiply(MU).divide(axis).subtract(tidal);
    }

    private static Gradient quadratic(Gradient x, double constant, double linear, double square) {
        return x.multiply(square).add(linear).multiply(x).add(constant);
    }

    /** Returns Legendre's polynomials up to the field's degree, by Bonnet's recursion. */
    private Gradient[] legendre(Gradient x) {
        Gradient[] values = new Gradient[zonals.length];
        values[0] = x.newInstance(1);
        values[1] = x;
        for (int n = 2; n < values.length; n++) {
            values[n] = x.linearCombination((2 * n - 1.0) / n, x.multiply(values[n - 1]), (1.0 - n) / n, values[n - 2]);
        }
        return values;
    }
}
