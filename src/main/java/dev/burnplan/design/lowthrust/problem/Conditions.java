package dev.burnplan.design.lowthrust.problem;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;
import static dev.burnplan.design.lowthrust.Equinoctial.F;
import static dev.burnplan.design.lowthrust.Equinoctial.G;
import static dev.burnplan.design.lowthrust.Equinoctial.MASS;
import static dev.burnplan.design.lowthrust.Equinoctial.P;
import static dev.burnplan.design.lowthrust.Equinoctial.SIZE;
import static dev.burnplan.design.lowthrust.Equinoctial.TIME;

import dev.burnplan.astro.Conversion;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.EntryInterface;
import dev.burnplan.design.boundary.MeanStates;
import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.OrbitalPath;
import dev.burnplan.design.core.Phase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustPath;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Reading;
import dev.burnplan.design.lowthrust.Segment;
import dev.burnplan.design.lowthrust.Units;
import dev.burnplan.design.motion.ConicArc;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.lagrangian.Iterate;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.plan.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/** The objective and the constraints of a flight, by the values of its {@link ControlHistory}. */
public final class Conditions implements Phase, Iterate {

    /** With no dry mass, this share of the mass must be left: the fastest flight would burn all of it. */
    private static final double LEAST_MASS = 0.05;

    private final LowThrustFlight flight;
    private final LowThrustScenario scenario;
    private final LowThrustMission mission;
    private final Units units;
    private final OrbitalLimits limits;
    private final LowThrustPath path;
    private final List<Requirement> requirements = new ArrayList<>();
    private final int firstPathConstraint;

    /** Reads a flight. Flights of one scenario that have as many segments have the same constraints. */
    public Conditions(LowThrustFlight flight) {
        this.flight = flight;
        scenario = flight.scenario();
        mission = scenario.mission();
        units = scenario.units();
        limits = new OrbitalLimits(mission);
        path = new LowThrustPath(flight, UnaryOperator.identity());
        if (scenario.ends().destination() instanceof Destination.Target target) {
            meet(target);
        } else if (scenario.ends().destination() instanceof EntryInterface entry) {
            enter(entry);
        } else {
            reach((TargetOrbit) scenario.ends().destination());
        }
        double mass = mission.spacecraft().mass();
        limits.arrive(scenario.defaults(), units.time()).forEach(this::keep);
        limits.dryMass(LEAST_MASS * mass).forEach(rule -> keep(rule.withUnit(mass)));
        limits.totalDv().forEach(this::keep);
        limits.declination().ifPresent(this::keepDeclination);
        firstPathConstraint = requirements.size();
        List<IntFunction<Rule<OrbitalPath>>> alongPath = limits.path();
        if (mission.goal() instanceof Goal.Entry entry) {
            alongPath.set(0, arc -> limits.descent(entry, arc, arc == path.arcs() - 1));
        }
        for (int k = 0; k < path.arcs(); k++) {
            for (IntFunction<Rule<OrbitalPath>> rule : alongPath) {
                keep(rule.apply(k));
            }
        }
    }

    public LowThrustFlight flight() {
        return flight;
    }

    @Override
    public List<Requirement> requirements() {
        return requirements;
    }

    /** Returns the index from which the constraints belong to the segments. */
    public int firstPathConstraint() {
        return firstPathConstraint;
    }

    /** Returns the time of arrival or the propellant, in the model's units. */
    @Override
    public Quantity objective() {
        return minimizesTime()
                ? flight.part(flight.end(), TIME)
                : flight.part(flight.end(), MASS).scaled(-1, 1);
    }

    /** Returns the objective in SI for each of the model's units. */
    double objectiveUnit() {
        return minimizesTime() ? units.time() : mission.spacecraft().mass();
    }

    /** Returns the size of the objective for a flight of this length at full thrust. */
    public double objectiveScale() {
        return flight.duration() * (minimizesTime() ? 1 : scenario.engine().flow());
    }

    @Override
    public double[] x() {
        return flight.controls().values();
    }

    @Override
    public int constraints() {
        return requirements.size();
    }

    @Override
    public Quantity constraint(int index) {
        return requirements.get(index).residual();
    }

    @Override
    public boolean isEquality(int index) {
        return requirements.get(index).isEquality();
    }

    /** Returns the gradient of one of the flight's quantities, as a new array. */
    double[] gradient(Quantity quantity) {
        return quantity.gradient(flight.controls().values().length);
    }

    double[] lagrangianGradient(double[] multipliers) {
        double[] gradient = gradient(objective());
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                Vectors.addTo(
                        gradient, multipliers[i], gradient(requirements.get(i).residual()));
            }
        }
        return gradient;
    }

    private boolean minimizesTime() {
        return mission.minimize() == LowThrustMission.Objective.TIME;
    }

    /** The elements are matched, as they are far more nearly linear in the thrust than position and velocity are. */
    private void meet(Destination.Target target) {
        double[] y = flight.end().y();
        Gradient[] wanted = scenario.target(target, y[TIME]);
        wanted[P] = wanted[P].log();
        for (int i = 0; i <= CONIC; i++) {
            double[] byState = new double[SIZE];
            byState[TIME] = -wanted[i].getPartialDerivative(0);
            double own = flight.end().longitude()
                    - MathUtils.TWO_PI * flight.controls().turns();
            if (i < CONIC) {
                own = i == P ? Math.log(y[P]) : y[i];
                byState[i] = i == P ? 1 / y[P] : 1;
            }
            requirements.add(Requirement.defect(
                    "arrival " + i,
                    flight.reading(own - wanted[i].getValue(), flight.end(), byState, i < CONIC ? 0 : 1)));
        }
    }

    /** The last orbit is read at a fixed longitude, so that the constraints do not turn with the end of the flight. */
    private void reach(TargetOrbit goal) {
        double[] y = flight.end().y();
        double time = y[TIME] * units.time();
        Gradient[] state = atGauge(goal.means());
        double[] plain = Arrays.stream(state).mapToDouble(Gradient::getValue).toArray();
        double[] freedoms =
                Arrays.copyOfRange(flight.controls().values(), ControlHistory.FREEDOMS, ControlHistory.SPENT);
        for (Destination.Miss miss :
                goal.withoutAveraging().misses(time, plain, freedoms, units.length(), units.speed())) {
            Reading reading = reading(miss, state)
                    .by(ControlHistory.FREEDOMS, miss.byState()[state.length])
                    .by(ControlHistory.FREEDOMS + 1, miss.byState()[state.length + 1]);
            requirements.add(miss.requirement("arrival " + requirements.size(), reading, 1));
        }
        if (!((Goal.Transfer) mission.goal()).boundsPeriapsis()
                && (scenario.aim().isClosed()
                        || scenario.aim().periapsis()
                                < mission.center().radius() + mission.limits().minAltitude())) {
            // A free periapsis keeps the floor, or the cheapest orbit might fall into the planet.
            double periapsis = Math.atan2(y[G], y[F]);
            Reading radius = flight.radius(new Segment.Point(flight.end().segment(), periapsis, y, true));
            keep(limits.floor(
                    whole -> radius.scaled(units.length(), -mission.center().radius())));
        }
    }

    private void enter(EntryInterface entry) {
        Gradient[] state = atEnd();
        double[] plain = Arrays.stream(state).mapToDouble(Gradient::getValue).toArray();
        double time = flight.end().y()[TIME] * units.time();
        for (Destination.Miss miss : entry.misses(time, plain, new double[0], units.length(), units.speed())) {
            requirements.add(miss.requirement("arrival " + requirements.size(), reading(miss, state), 1));
        }
    }

    /** Returns a miss as a quantity, given the state with its derivatives by the last point's values and longitude. */
    private Reading reading(Destination.Miss miss, Gradient[] state) {
        double[] slopes = new double[SIZE + 1];
        slopes[TIME] = miss.byTime() * units.time();
        for (int i = 0; i < state.length; i++) {
            Vectors.addTo(slopes, miss.byState()[i], state[i].getGradient());
        }
        return flight.reading(miss.value(), flight.end(), Arrays.copyOf(slopes, SIZE), slopes[SIZE]);
    }

    private Gradient[] atEnd() {
        Gradient[] end = units.coordinates(flight.end().y(), flight.end().longitude());
        State state = units.state(flight.end().y(), flight.end().longitude());
        double[] motion = ConicArc.withGravity(mission.center().mu(), state.toArray());
        double perRadian = state.position().getNormSq() / state.momentum().getNorm();
        for (int i = 0; i < end.length; i++) {
            double[] slopes = Arrays.copyOf(end[i].getGradient(), SIZE + 1);
            slopes[SIZE] = motion[3 + i] * perRadian;
            end[i] = new Gradient(end[i].getValue(), slopes);
        }
        return end;
    }

    /** Returns the last orbit's state at the gauge. If it is the mean orbit's, it depends on the time and the longitude too. */
    private Gradient[] atGauge(@Nullable MeanStates means) {
        double[] y = flight.end().y();
        if (means == null) {
            return units.coordinates(y, flight.controls().gauge());
        }
        Gradient[] end = atEnd();
        Conversion mean =
                means.toMean(y[TIME] * units.time(), units.state(y, flight.end().longitude()));
        Gradient[] parts = new Gradient[6];
        for (int i = 0; i < 6; i++) {
            double[] slopes = new double[SIZE + 1];
            slopes[TIME] = mean.byTime()[i] * units.time();
            for (int j = 0; j < 6; j++) {
                Vectors.addTo(slopes, mean.byState().getEntry(i, j), end[j].getGradient());
            }
            parts[i] = new Gradient(mean.state().toArray()[i], slopes);
        }
        Gradient[] elements = units.elements(parts);
        Gradient[] gauged = units.coordinates(
                Arrays.stream(elements).mapToDouble(Gradient::getValue).toArray(),
                flight.controls().gauge());
        for (int i = 0; i < 6; i++) {
            double[] slopes = new double[SIZE + 1];
            for (int k = 0; k < CONIC; k++) {
                Vectors.addTo(slopes, gauged[i].getPartialDerivative(k), elements[k].getGradient());
            }
            gauged[i] = new Gradient(gauged[i].getValue(), slopes);
        }
        return gauged;
    }

    /** The limit is posed as a cone, which unlike the angle is defined where there is no launch. */
    private void keepDeclination(Limit limit) {
        Vector3D launch = ControlHistory.vector(flight.controls().values(), ControlHistory.LAUNCH);
        Vector3D pole = units.axes().applyTo(scenario.ends().pole());
        double size = flight.controls().throttle(ControlHistory.LAUNCH);
        double declination = size > 0 ? Math.abs(Math.PI / 2 - Vector3D.angle(launch, pole)) : 0;
        double sine = Math.sin(limit.bound());
        for (Vector3D side : List.of(pole, pole.negate())) {
            Reading rise = flight.constant(launch.dotProduct(side) - size * sine)
                    .byLaunch(side)
                    .by(ControlHistory.at(ControlHistory.LAUNCH) + ControlHistory.THROTTLE, -sine);
            requirements.add(new Requirement(
                    Constraint.inequality(limit.key()),
                    Kind.SOFT,
                    rise,
                    limit,
                    declination,
                    -size * Math.cos(limit.bound())));
        }
    }

    private void keep(Rule<OrbitalPath> rule) {
        requirements.add(rule.at(path));
    }
}
