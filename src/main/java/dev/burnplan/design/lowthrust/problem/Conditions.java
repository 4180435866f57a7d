package dev.burnplan.design.lowthrust.problem;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;
import static dev.burnplan.design.lowthrust.Equinoctial.F;
import static dev.burnplan.design.lowthrust.Equinoctial.G;
import static dev.burnplan.design.lowthrust.Equinoctial.MASS;
import static dev.burnplan.design.lowthrust.Equinoctial.P;
import static dev.burnplan.design.lowthrust.Equinoctial.SIZE;
import static dev.burnplan.design.lowthrust.Equinoctial.TIME;

import dev.burnplan.design.LimitRows;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Reading;
import dev.burnplan.design.lowthrust.Segment;
import dev.burnplan.design.lowthrust.Units;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/** What a flight should minimize, and the rows that it must keep: each is zero, or at most zero. */
public final class Conditions {

    /**
     * One row.
     *
     * @param limit null for a condition of arrival
     * @param factor by how much the row's value falls for each unit that the limit's bound is raised
     * @param quantity what the limit bounds, in SI
     */
    public record Row(
            Reading reading, boolean isEquality, @Nullable Limit limit, double factor, double quantity) {

        public double value() {
            return reading.value();
        }

        public double violation() {
            return isEquality ? Math.abs(value()) : Math.max(0, value());
        }
    }

    /** With no dry mass, this share of the mass must be left: the fastest flight would burn all of it. */
    private static final double LEAST_MASS = 0.05;

    private final LowThrustFlight flight;
    private final LowThrustScenario scenario;
    private final LowThrustMission mission;
    private final Units units;
    private final List<Row> rows = new ArrayList<>();
    private final int firstPathRow;

    /** Reads a flight. Every flight of a voyage that has as many segments has the same rows. */
    public Conditions(LowThrustFlight flight) {
        this.flight = flight;
        scenario = flight.scenario();
        mission = scenario.mission();
        units = scenario.units();
        if (scenario.ends().destination() instanceof Destination.Target target) {
            meet(target);
        } else {
            reach((TargetOrbit) scenario.ends().destination());
        }
        keepWindows();
        keepPropellant();
        keepDeclination();
        firstPathRow = rows.size();
        keepPath();
    }

    public LowThrustFlight flight() {
        return flight;
    }

    public List<Row> rows() {
        return rows;
    }

    /** Returns the index from which the rows belong to the segments. */
    public int firstPathRow() {
        return firstPathRow;
    }

    /** Returns the time of arrival or the propellant, in the model's units. */
    public Reading objective() {
        return mission.minimize() == LowThrustMission.Objective.TIME
                ? flight.last(TIME)
                : flight.last(MASS).scaled(-1, 1);
    }

    /** Returns the size of the objective for a flight of this length at full thrust. */
    public double objectiveScale() {
        return flight.duration()
                * (mission.minimize() == LowThrustMission.Objective.TIME
                        ? 1
                        : scenario.engine().flow());
    }

    /** Returns the greatest violation of a row; NaN where a target's data end. */
    public double violation() {
        return rows.stream().mapToDouble(Row::violation).max().orElseThrow();
    }

    /** Returns the gradient of the objective plus the rows, each times its multiplier. */
    double[] lagrangianGradient(double[] multipliers) {
        double[] gradient = objective().gradient().get();
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                Vectors.addTo(
                        gradient,
                        multipliers[i],
                        rows.get(i).reading().gradient().get());
            }
        }
        return gradient;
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
            rows.add(new Row(
                    flight.reading(own - wanted[i].getValue(), flight.end(), byState, i < CONIC ? 0 : 1),
                    true,
                    null,
                    1,
                    0));
        }
    }

    /** The last orbit is read at a fixed longitude, so that the rows do not turn with the end of the flight. */
    private void reach(TargetOrbit goal) {
        double[] y = flight.end().y();
        Gradient[] state = units.coordinates(y, flight.controls().gauge());
        double[] plain = Arrays.stream(state).mapToDouble(Gradient::getValue).toArray();
        double[] freedoms =
                Arrays.copyOfRange(flight.controls().values(), ControlHistory.FREEDOMS, ControlHistory.SCALARS);
        for (Destination.Miss miss : goal.misses(0, plain, freedoms, units.length(), units.speed())) {
            double[] byState = new double[SIZE];
            for (int i = 0; i < state.length; i++) {
                Vectors.addTo(byState, miss.byState()[i], state[i].getGradient());
            }
            Reading reading = flight.reading(miss.value(), flight.end(), byState, 0)
                    .by(ControlHistory.FREEDOMS, miss.byState()[state.length])
                    .by(ControlHistory.FREEDOMS + 1, miss.byState()[state.length + 1]);
            rows.add(new Row(reading, true, null, 1, 0));
        }
        if (!goal.holds(Element.PERIAPSIS)
                && (scenario.aim().isClosed() || scenario.aim().periapsis() < floor())) {
            // A free periapsis keeps the floor, or the cheapest orbit might fall into the planet.
            double periapsis = Math.atan2(y[G], y[F]);
            keepFloor(flight.radius(new Segment.Point(flight.end().segment(), periapsis, y, true)));
        }
    }

    private void keepWindows() {
        Reading arrival = flight.last(TIME);
        double departure = flight.node(0).y()[TIME];
        Schedule given = mission.schedule();
        keep("arrive", Meaning.DATE, given.arrive(), scenario.defaults().arrive(), arrival);
        keep(
                "flight_time",
                Meaning.DURATION,
                given.flightTime(),
                scenario.defaults().flightTime(),
                arrival.scaled(1, -departure).by(ControlHistory.DEPARTURE, -1));
    }

    private void keep(String key, Meaning meaning, Window given, Window byDefault, Reading time) {
        for (Limit limit : limits(key, meaning, given, byDefault)) {
            keep(limit, time.scaled(units.time(), 0), units.time());
        }
    }

    /** Returns the limits of a window. */
    public static List<Limit> limits(String key, Meaning meaning, Window given, Window byDefault) {
        if (given.width() == 0) {
            return List.of(Limit.onTime(key, Limit.Side.FIXED, meaning, given.low(), false));
        }
        return LimitRows.sides(key, meaning, given, given.intersect(byDefault));
    }

    private void keepPropellant() {
        Spacecraft craft = mission.spacecraft();
        Reading mass = flight.last(MASS);
        double least = Objects.requireNonNullElse(craft.dryMass(), LEAST_MASS * craft.mass());
        keep(
                new Limit("spacecraft.dry_mass", Limit.Side.MIN, Dimension.MASS, least, craft.dryMass() == null),
                mass.scaled(craft.mass(), 0),
                craft.mass());
        double most = mission.limits().totalDv();
        if (Double.isFinite(most)) {
            double exhaust = mission.exhaustSpeed();
            keep(
                    new Limit("limits.total_dv", Limit.Side.MAX, Dimension.SPEED, most, false),
                    new Reading(
                            -exhaust * Math.log(mass.value()),
                            mass.scaled(-exhaust / mass.value(), 0).gradient()),
                    most);
        }
    }

    private void keepDeclination() {
        double most = mission.departure().maxDeclination();
        if (Double.isFinite(most)) {
            Vector3D launch = ControlHistory.vector(flight.controls().values(), ControlHistory.LAUNCH);
            Vector3D pole = units.axes().applyTo(scenario.ends().pole());
            Limit limit = new Limit("departure.max_declination", Limit.Side.MAX, Dimension.ANGLE, most, false);
            double size = flight.controls().throttle(ControlHistory.LAUNCH);
            double declination = size > 0 ? Math.abs(Math.PI / 2 - Vector3D.angle(launch, pole)) : 0;
            for (Vector3D side : List.of(pole, pole.negate())) {
                // A cone, which unlike the angle is defined where there is no launch.
                int at = ControlHistory.at(ControlHistory.LAUNCH);
                double rise = launch.dotProduct(side) - size * Math.sin(most);
                Reading row = flight.constant(rise)
                        .by(at, side.getX())
                        .by(at + 1, side.getY())
                        .by(at + 2, side.getZ())
                        .by(at + ControlHistory.THROTTLE, -Math.sin(most));
                rows.add(new Row(row, false, limit, size * Math.cos(most), declination));
            }
        }
    }

    private void keepPath() {
        double ceiling = mission.limits().maxRadius();
        for (int k = 0; k < flight.controls().segments(); k++) {
            keepFloor(flight.radius(flight.segment(k).lowest(1)));
            if (Double.isFinite(ceiling)) {
                keep(
                        new Limit("limits.max_radius", Limit.Side.MAX, Dimension.LENGTH, ceiling, false),
                        flight.radius(flight.segment(k).lowest(-1)).scaled(units.length(), 0),
                        ceiling);
            }
        }
    }

    private void keepFloor(Reading radius) {
        double least = mission.limits().minAltitude();
        keep(
                Limit.onAltitude("limits.min_altitude", Limit.Side.MIN, least, least == 0),
                radius.scaled(units.length(), -mission.center().radius()),
                floor());
    }

    private double floor() {
        return mission.center().radius() + mission.limits().minAltitude();
    }

    /** Adds the row of a limit on an SI quantity, of which {@code unit} counts as one. */
    private void keep(Limit limit, Reading quantity, double unit) {
        double factor = LimitRows.factor(limit, unit);
        rows.add(new Row(
                quantity.scaled(factor, -factor * limit.bound()),
                limit.side() == Limit.Side.FIXED,
                limit,
                factor,
                quantity.value()));
    }
}
