package dev.burnplan.design.ascent;

import dev.burnplan.design.boundary.Destination.Miss;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.optim.Constraint;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** What a flight must meet, each of order one. Their number and order do not depend on the flight. */
final class Conditions {

    /** The altitude that counts as one, in metres. */
    static final double HEIGHT = 1e5;

    /** The burn time that counts as one, in seconds. */
    private static final double BURN_TIME = 100;

    /**
     * What an error function may come to: a violation of this share of the limit, for its {@link #usualTime}. That is
     * above zero so that the function still has a slope where it binds.
     */
    private static final double ALLOWANCE = 0.002;

    /**
     * One constraint.
     *
     * @param limit the one that it holds; null if the mission sets none
     * @param byBound its derivative by that limit's bound
     */
    record Row(
            Constraint constraint, Gradient value, @Nullable Limit limit, double byBound) {}

    private final AscentFlight flight;
    private final AscentMission mission;
    private final List<Row> rows = new ArrayList<>();

    private Conditions(AscentFlight flight) {
        this.flight = flight;
        mission = flight.world().mission();
    }

    /**
     * Returns the constraints.
     *
     * @param freedoms the target orbit's own unknowns
     * @param levels for each limit that is held by its error function, the load above which that grows; the other limits
     *     are held at their peaks
     */
    static List<Row> of(AscentFlight flight, Gradient[] freedoms, Map<PathLimit, Double> levels) {
        Conditions conditions = new Conditions(flight);
        conditions.addOrbit(freedoms);
        conditions.mission.injection().forEach(conditions::addInjection);
        conditions.addRocket();
        conditions.mission.limits().forEach((limit, bound) -> conditions.addPath(limit, bound, levels.get(limit)));
        return conditions.rows;
    }

    static Limit limit(PathLimit limit, double bound) {
        Side side = limit.sign() > 0 ? Side.MAX : Side.MIN;
        return limit("limits." + AscentMission.key(limit), side, limit.dimension(), bound);
    }

    static Limit limit(Injection what, double value) {
        return limit("injection." + AscentMission.key(what), Side.FIXED, what.dimension(), value);
    }

    /** Every length that an ascent limits is an altitude. */
    private static Limit limit(String key, Side side, Dimension dimension, double bound) {
        return dimension == Dimension.LENGTH
                ? Limit.onAltitude(key, side, bound, false)
                : new Limit(key, side, dimension, bound, false);
    }

    static Limit liftOffMass(double bound) {
        return new Limit("limits.liftoff_mass", Side.MAX, Dimension.MASS, bound, false);
    }

    private void addOrbit(Gradient[] freedoms) {
        TargetOrbit target = flight.world().target();
        if (target == null) {
            return;
        }
        Gradient[] inputs = Stream.of(
                        flight.last().position().toArray(),
                        flight.last().velocity().toArray(),
                        freedoms)
                .flatMap(Arrays::stream)
                .toArray(Gradient[]::new);
        double[] own = Arrays.stream(freedoms).mapToDouble(Gradient::getValue).toArray();
        for (Miss miss : target.misses(0, flight.end().toArray(), own, 1, 1)) {
            rows.add(new Row(Constraint.equality("to"), Leg.chain(miss.value(), miss.byState(), inputs), null, 0));
        }
        // A circle's periapsis is the end of the flight, which keeps the limit already.
        if (mission.hasFreePeriapsis() && target.element(Element.ECCENTRICITY) != 0) {
            Double floor = mission.limits().get(PathLimit.MIN_ALTITUDE);
            double radius = mission.earth().radius();
            Gradient shortfall = flight.periapsisAltitude().negate().add(floor == null ? 0 : floor);
            // A metre a second moves a periapsis by kilometres, so it is measured like the orbit's other sizes.
            rows.add(new Row(
                    new Constraint("periapsis", Constraint.Relation.AT_MOST, null, HEIGHT / radius),
                    shortfall.divide(radius),
                    floor == null ? null : limit(PathLimit.MIN_ALTITUDE, floor),
                    1 / radius));
        }
    }

    private void addInjection(Injection what, double value) {
        double unit = what == Injection.FLIGHT_PATH_ANGLE ? 1 : value;
        Limit limit = limit(what, value);
        Gradient miss = flight.measure(what, flight.last()).subtract(value).divide(unit);
        rows.add(new Row(Constraint.equality(limit.key()), miss, limit, -1 / unit));
    }

    private void addRocket() {
        Program program = flight.program();
        require("lift-off", flight.lift().divide(-Constants.G0_STANDARD_GRAVITY));
        flight.depths().forEach(depth -> require("ground", depth.divide(HEIGHT)));
        for (int k = 0; k < program.tails().size(); k++) {
            Stage stage = mission.rocket().stages().get(k);
            require(
                    stage.name(),
                    program.tails().get(k).divide(-BURN_TIME * stage.engine().flow()));
        }
        double most = mission.maxLiftOffMass();
        if (Double.isFinite(most)) {
            require(liftOffMass(most), program.liftOffMass().divide(most).subtract(1), -1 / most);
        }
    }

    private void addPath(PathLimit what, double bound, @Nullable Double level) {
        Limit limit = limit(what, bound);
        if (level == null) {
            for (Gradient peak : flight.peaks(what)) {
                require(limit, peak.divide(bound).subtract(what.sign()), -what.sign() / bound);
            }
            return;
        }
        Leg.Violation violation = flight.violation(what, level);
        double unit = bound * usualTime(what);
        require(
                limit,
                violation.integral().divide(unit).subtract(ALLOWANCE),
                -what.sign() * violation.duration() / unit);
        if (what.dimension() == Dimension.LENGTH) {
            // A violation at the very end lasts for no time, and has no integral.
            Gradient end = flight.measure(Injection.ALTITUDE, flight.last());
            require(limit, end.divide(bound).subtract(1).multiply(what.sign()), -what.sign() / bound);
        }
    }

    /** Returns about how many seconds a small violation lasts. Divided by that, an error function has a slope of one. */
    private static double usualTime(PathLimit limit) {
        return limit.dimension() == Dimension.LENGTH ? 50 : 5;
    }

    private void require(String name, Gradient excess) {
        rows.add(new Row(Constraint.inequality(name), excess, null, 0));
    }

    private void require(Limit limit, Gradient excess, double byBound) {
        rows.add(new Row(Constraint.inequality(limit.key()), excess, limit, byBound));
    }
}
