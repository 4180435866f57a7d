package dev.burnplan.astro.force;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Breakpoints;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.EarthModels;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider.NormalizedSphericalHarmonics;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** The sum of every force but the centre's point mass, in the frame of plans about it. Safe across threads. */
public final class Perturbations {

    /** With this step the Moon is followed to millimetres. */
    private static final double STEP_ABOUT_PLANET = 6 * 3600;

    /** With this step Mercury and the Moon are followed to metres, and the other planets to centimetres. */
    private static final double STEP_ABOUT_SUN = Constants.JULIAN_DAY;

    private final Body center;
    private final SpaceEnvironment environment;

    /** J2000, from which the forces count their times, so that their pieces are the same in every mission. */
    private final AbsoluteDate origin;

    private final double epoch;
    private final Frame inertial;
    private final Piecewise<Orientation> earth;
    private final BodyPosition sun;
    private final Breakpoints breakpoints;
    private final Force[] terms;

    /** Times count from the epoch. */
    public Perturbations(Forces forces, AbsoluteDate epoch) {
        center = forces.center();
        environment = forces.environment();
        origin = environment.timeScales().getJ2000Epoch();
        inertial = environment.context().getFrames().getEME2000();
        earth = new Piecewise<>(
                EarthModels.SAMPLE_STEP, (start, end) -> new Orientation(start, end, toGround(start), toGround(end)));
        this.epoch = time(epoch);
        Dynamics dynamics = forces.dynamics();
        breakpoints = new Breakpoints(center, dynamics, environment, epoch);
        sun = position(Body.SUN);
        List<Force> all = new ArrayList<>();
        if (dynamics.degree() > 0) {
            all.add(dynamics.isFlatteningAlone() ? flattening(Forces.J2) : field(dynamics.degree(), dynamics.order()));
        }
        dynamics.bodies().forEach(body -> all.add(new ThirdBody(body.mu(), body == Body.SUN ? sun : position(body))));
        if (dynamics.reflectivity() > 0) {
            all.add(new RadiationPressure(forces.area() * dynamics.reflectivity(), center, sun));
        }
        if (dynamics.drag() > 0) {
            all.add(new Drag(forces.area() * dynamics.drag(), density(), earth));
        }
        terms = all.toArray(Force[]::new);
    }

    /**
     * Returns the acceleration as a new array.
     *
     * @param state begins with position and velocity
     * @param partials if not null, three rows to which the derivatives by position and velocity are added
     * @throws OutOfSpanException if the ephemeris does not cover the time
     * @throws OrekitException if the atmosphere's model does not cover the time or the altitude
     */
    public double[] acceleration(double time, double[] state, double mass, double @Nullable [][] partials) {
        double[] sum = new double[3];
        for (Force term : terms) {
            term.add(epoch + time, state, mass, sum, partials);
        }
        return sum;
    }

    /** Returns the longest step from a state, in seconds, over which the forces are smooth. */
    public double longestStep(double time, State state, boolean forward) {
        return breakpoints.isEmpty()
                ? Double.POSITIVE_INFINITY
                : breakpoints.longestStep(state, forward, () -> new Vector3D(sun.at(epoch + time)));
    }

    private double time(AbsoluteDate date) {
        return date.durationFrom(origin);
    }

    private AbsoluteDate date(double time) {
        return origin.shiftedBy(time);
    }

    private Transform toGround(double time) {
        return inertial.getTransformTo(environment.earth().ground(), date(time));
    }

    private Force flattening(double j2) {
        HarmonicSeries potential = HarmonicSeries.of(2, 0, (n, m) -> -j2 / Math.sqrt(5), (n, m) -> 0);
        return new GravityField(center.mu(), center.radius(), 2, 0, time -> potential, earth);
    }

    private Force field(int degree, int order) {
        NormalizedSphericalHarmonicsProvider field = environment.earth().gravityField(degree, order);
        return new GravityField(
                field.getMu(),
                field.getAe(),
                degree,
                order,
                time -> {
                    NormalizedSphericalHarmonics now = field.onDate(date(time));
                    return HarmonicSeries.of(degree, order, now::getNormalizedCnm, now::getNormalizedSnm);
                },
                earth);
    }

    private BodyPosition position(Body body) {
        Transform fromIcrf = new Transform(
                origin,
                environment.rotation(new ReferenceFrame(center, Axes.ICRF), ReferenceFrame.standard(center), origin));
        return new BodyPosition(
                center == Body.SUN ? STEP_ABOUT_SUN : STEP_ABOUT_PLANET,
                time -> fromIcrf.transformPVCoordinates(environment.relative(body, center, date(time))));
    }

    private Drag.Density density() {
        Atmosphere atmosphere = environment.earth().atmosphere(new ExtendedPositionProvider() {
            @Override
            public Vector3D getPosition(AbsoluteDate date, Frame frame) {
                return inertial.getStaticTransformTo(frame, date).transformPosition(new Vector3D(sun.at(time(date))));
            }

            @Override
            public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                    FieldAbsoluteDate<T> date, Frame frame) {
                return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
            }
        });
        // This model can be asked with no date and no frame, which would take most of the time.
        return atmosphere instanceof HarrisPriester model
                ? (time, axes, position) -> model.getDensity(Orientation.resolve(axes, sun.at(time)), position)
                : (time, axes, position) -> atmosphere.getDensity(date(time), position, atmosphere.getFrame());
    }
}
