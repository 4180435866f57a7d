package dev.burnplan.design.lowthrust;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;
import static dev.burnplan.design.lowthrust.Equinoctial.F;
import static dev.burnplan.design.lowthrust.Equinoctial.G;
import static dev.burnplan.design.lowthrust.Equinoctial.MASS;
import static dev.burnplan.design.lowthrust.Equinoctial.P;
import static dev.burnplan.design.lowthrust.Equinoctial.SIZE;
import static dev.burnplan.design.lowthrust.Equinoctial.TIME;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.lowthrust.Segment.Point;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** A control history, propagated by single shooting. */
public final class LowThrustFlight {

    /** The relative error of a step while flights are compared, and in the flight that becomes a plan. */
    public static final double ROUGH = 1e-8;

    public static final double FINE = 1e-13;

    /** The values on which the first state depends, in the order of its derivatives. */
    private static final int[] FIRST_CAUSES = {
        ControlHistory.DEPARTURE,
        ControlHistory.ANOMALY,
        ControlHistory.SCALARS,
        ControlHistory.SCALARS + 1,
        ControlHistory.SCALARS + 2
    };

    private final LowThrustScenario scenario;
    private final ControlHistory controls;
    private final Gradient[] first;
    private final Point start;
    private final List<Segment> segments = new ArrayList<>();

    private LowThrustFlight(LowThrustScenario scenario, ControlHistory controls) {
        this.scenario = scenario;
        this.controls = controls;
        first = scenario.start(controls.values());
        start = startOf(
                first,
                controls.values()[ControlHistory.DEPARTURE],
                controls.mesh().first());
        start.y()[MASS] -= controls.values()[ControlHistory.SPENT];
    }

    /** Flies the controls, unless its orbit becomes singular, its mass runs out, its mesh folds over or its last orbit has no point at the gauge. */
    public static Optional<LowThrustFlight> of(LowThrustScenario scenario, ControlHistory controls, double accuracy) {
        LowThrustFlight flight = new LowThrustFlight(scenario, controls);
        Point point = flight.start;
        try {
            for (int k = 0; k < controls.segments(); k++) {
                double next =
                        controls.mesh().node(k + 1, flight.start.longitude(), controls.values()[ControlHistory.END]);
                if (!(next > point.longitude())) {
                    return Optional.empty();
                }
                flight.segments.add(new Segment(point, next, scenario, controls.control(k), accuracy));
                point = flight.segments.get(k).end();
            }
        } catch (MathRuntimeException | OutOfSpanException singular) {
            return Optional.empty();
        }
        // Beyond the asymptotes of an open orbit the radius is negative, and a hyperbola there would pass for a circle.
        boolean readable = scenario.ends().destination() instanceof Destination.Target
                || Equinoctial.nearness(point.y(), controls.gauge()) > 0;
        return readable && Double.isFinite(Vectors.norm(point.y())) ? Optional.of(flight) : Optional.empty();
    }

    /** Returns the first point of a flight, at the longitude that lies within half a turn of {@code near}. */
    public static Point startOf(Gradient[] elements, double time, double near) {
        double[] y = new double[SIZE];
        Arrays.setAll(y, i -> i < CONIC ? elements[i].getValue() : i == TIME ? time : 1);
        return new Point(-1, MathUtils.normalizeAngle(elements[CONIC].getValue(), near), y, true);
    }

    public LowThrustScenario scenario() {
        return scenario;
    }

    public ControlHistory controls() {
        return controls;
    }

    public Segment segment(int index) {
        return segments.get(index);
    }

    /** Returns the point at which a segment begins, or the last one ends. */
    public Point node(int index) {
        return index == 0 ? start : segments.get(index - 1).end();
    }

    public Point end() {
        return node(segments.size());
    }

    public double duration() {
        return end().y()[TIME] - start.y()[TIME];
    }

    public double duration(int segment) {
        return node(segment + 1).y()[TIME] - node(segment).y()[TIME];
    }

    public double sweep() {
        return end().longitude() - start.longitude();
    }

    /** Returns a quantity that depends on the values of the controls only directly, as {@link Reading#by} adds. */
    public Reading constant(double value) {
        return new Reading(value, () -> new double[controls.values().length]);
    }

    /** Returns one part of the state at a point. */
    public Reading part(Point point, int part) {
        double[] byState = new double[SIZE];
        byState[part] = 1;
        return reading(point.y()[part], point, byState, 0);
    }

    public Reading radius(Point point) {
        double radius = point.radius();
        double slope = -radius * radius / point.y()[P];
        double[] byState = new double[SIZE];
        byState[P] = radius / point.y()[P];
        byState[F] = slope * Math.cos(point.longitude());
        byState[G] = slope * Math.sin(point.longitude());
        return reading(radius, point, byState, -slope * Equinoctial.climb(point.y(), point.longitude()));
    }

    /** Returns a function of the state and the longitude at a point, given its derivatives by them. */
    public Reading reading(double value, Point point, double[] byState, double byLongitude) {
        return new Reading(value, () -> gradient(point, byState, byLongitude));
    }

    /** Carries derivatives back through the segments' transition matrices. At an apsis the longitude's own is zero. */
    private double[] gradient(Point point, double[] byState, double byLongitude) {
        double[] gradient = new double[controls.values().length];
        double[] byNode = new double[segments.size() + 1];
        byNode[point.segment() + 1] = point.isNode() ? byLongitude : 0;
        double[] costate = byState;
        for (int k = point.segment(); k >= 0; k--) {
            Segment segment = segments.get(k);
            Point reached = k == point.segment() ? point : segment.end();
            byNode[k + 1] += reached.isNode() ? Vectors.dot(costate, segment.lastRates()) : 0;
            double[] byCause = new double[GaussEquations.CAUSES];
            for (int cause = 0; cause < byCause.length; cause++) {
                for (int i = 0; i < SIZE; i++) {
                    byCause[cause] += costate[i] * reached.y()[SIZE * (1 + cause) + i];
                }
            }
            System.arraycopy(byCause, SIZE, gradient, ControlHistory.at(k), ControlHistory.CONTROL);
            costate = Arrays.copyOf(byCause, SIZE);
            byNode[k] -= Vectors.dot(costate, segment.firstRates());
            byNode[k] += segment.engine().addTo(costate, controls, k, gradient);
        }
        double byStart = 0;
        for (int k = 0; k < byNode.length; k++) {
            byStart += byNode[k] * controls.mesh().byStart(k);
            gradient[ControlHistory.END] += byNode[k] * controls.mesh().byEnd(k);
        }
        gradient[ControlHistory.DEPARTURE] = costate[TIME];
        gradient[ControlHistory.SPENT] = -costate[MASS];
        for (int i = 0; i <= CONIC; i++) {
            for (int j = 0; j < FIRST_CAUSES.length; j++) {
                gradient[FIRST_CAUSES[j]] += (i < CONIC ? costate[i] : byStart) * first[i].getPartialDerivative(j);
            }
        }
        return gradient;
    }

    /** Returns the flight in the mission's frame and in SI. A segment with no thrust is a coast, and is left out. */
    public Trajectory toTrajectory() {
        Units units = scenario.units();
        LowThrustMission mission = scenario.mission();
        double departure = start.y()[TIME] * units.time();
        State before = scenario.origin().state(departure, controls.values()[ControlHistory.ANOMALY]);
        Vector3D jump = scenario.launch(controls.values());
        List<ThrustArc> arcs = new ArrayList<>();
        double mass = mission.spacecraft().mass() * start.y()[MASS];
        for (int k = 0; k < segments.size(); k++) {
            if (controls.throttle(k) > 0) {
                SegmentEngine engine = segments.get(k).engine();
                Vector3D thrust = ControlHistory.vector(controls.values(), k).scalarMultiply(engine.thrust());
                arcs.add(new ThrustArc(
                        node(k).y()[TIME] * units.time(),
                        duration(k) * units.time(),
                        mission.thrustFrame() == ThrustFrame.RTN
                                ? thrust
                                : units.axes().applyInverseTo(thrust),
                        mission.thrustFrame(),
                        mass,
                        engine.exhaustSpeed()));
                mass -= arcs.get(arcs.size() - 1).propellant();
            }
        }
        return new Trajectory(
                        new Trajectory.Waypoint(departure, before),
                        jump.getNormSq() > 0 ? List.of(new Burn(departure, before, jump, 0)) : List.of(),
                        new Trajectory.Waypoint(
                                end().y()[TIME] * units.time(), units.state(end().y(), end().longitude())),
                        0)
                .with(arcs);
    }
}
