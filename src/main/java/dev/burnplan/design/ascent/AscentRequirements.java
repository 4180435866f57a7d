package dev.burnplan.design.ascent;

import dev.burnplan.design.boundary.Destination.Miss;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import dev.burnplan.plan.Margin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** The constraints of an ascent, each of order one. Their number and order do not depend on the flight. */
final class AscentRequirements {

    /** The altitude that counts as one, in metres. */
    static final double HEIGHT = 1e5;

    /** The burn time that counts as one, in seconds. */
    private static final double BURN_TIME = 100;

    /**
     * What an error function may come to: a violation of this share of the limit, for its {@link #usualTime}. That is
     * above zero so that the function still has a slope where it binds.
     */
    private static final double ALLOWANCE = 0.002;

    private final AscentFlight flight;
    private final AscentMission mission;
    private final List<Requirement> requirements = new ArrayList<>();

    private AscentRequirements(AscentFlight flight) {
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
    static List<Requirement> of(AscentFlight flight, Gradient[] freedoms, Map<PathLimit, Double> levels) {
        AscentRequirements all = new AscentRequirements(flight);
        all.addOrbit(freedoms);
        all.mission.injection().forEach(all::addInjection);
        all.addRocket();
        all.mission.limits().forEach((limit, bound) -> all.addPath(limit, bound, levels.get(limit)));
        return all.requirements;
    }

    /**
     * Returns the order in which a plan lists its limits: along the path, at lift-off, at injection, and then the rest.
     */
    static Comparator<Margin> listingOrder(AscentMission mission) {
        List<Limit> first = new ArrayList<>();
        mission.limits().forEach((what, bound) -> first.add(limit(what, bound)));
        first.add(liftOffMass(mission.maxLiftOffMass()));
        mission.injection().forEach((what, value) -> first.add(limit(what, value)));
        return Comparator.comparingInt(
                margin -> first.contains(margin.limit()) ? first.indexOf(margin.limit()) : first.size());
    }

    private static Limit limit(PathLimit limit, double bound) {
        Side side = limit.sign() > 0 ? Side.MAX : Side.MIN;
        return limit("limits." + AscentMission.key(limit), side, limit.dimension(), bound);
    }

    private static Limit limit(Injection what, double value) {
        return limit("injection." + AscentMission.key(what), Side.FIXED, what.dimension(), value);
    }

    /** Every length that an ascent limits is an altitude. */
    private static Limit limit(String key, Side side, Dimension dimension, double bound) {
        return dimension == Dimension.LENGTH
                ? Limit.onAltitude(key, side, bound, false)
                : new Limit(key, side, dimension, bound, false);
    }

    private static Limit liftOffMass(double bound) {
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
            requirements.add(Requirement.defect("to", quantity(Leg.chain(miss.value(), miss.byState(), inputs))));
        }
        // A circle's periapsis is the end of the flight, which keeps the limit already.
        if (mission.hasFreePeriapsis() && target.element(Element.ECCENTRICITY) != 0) {
            Double floor = mission.limits().get(PathLimit.MIN_ALTITUDE);
            double radius = mission.earth().radius();
            // A metre a second moves a periapsis by kilometres, so it is scaled like the orbit's other sizes.
            Requirement above = Requirement.of(
                    limit(PathLimit.MIN_ALTITUDE, floor == null ? 0 : floor),
                    Kind.SOFT,
                    radius,
                    quantity(flight.periapsisAltitude()));
            requirements.add(new Requirement(
                    new Constraint("periapsis", Constraint.Relation.AT_MOST, null, HEIGHT / radius),
                    above.kind(),
                    above.residual(),
                    floor == null ? null : above.limit(),
                    above.value(),
                    above.byBound()));
        }
    }

    private void addInjection(Injection what, double value) {
        require(
                limit(what, value),
                what == Injection.FLIGHT_PATH_ANGLE ? 1 : value,
                flight.measure(what, flight.last()));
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
            require(liftOffMass(most), most, program.liftOffMass());
        }
    }

    private void addPath(PathLimit what, double bound, @Nullable Double level) {
        Limit limit = limit(what, bound);
        if (level == null) {
            flight.peaks(what).forEach(peak -> require(limit, bound, peak.multiply(what.sign())));
            return;
        }
        Leg.Violation violation = flight.violation(what, level);
        double unit = bound * usualTime(what);
        requirements.add(new Requirement(
                Constraint.inequality(limit.key()),
                Kind.SOFT,
                quantity(violation.integral().divide(unit).subtract(ALLOWANCE)),
                limit,
                what.sign() * flight.peak(what),
                -what.sign() * violation.duration() / unit));
        if (what.dimension() == Dimension.LENGTH) {
            // A violation at the very end lasts for no time, and has no integral.
            require(limit, bound, flight.measure(Injection.ALTITUDE, flight.last()));
        }
    }

    /** Returns about how many seconds a small violation lasts. Divided by that, an error function has a slope of one. */
    private static double usualTime(PathLimit limit) {
        return limit.dimension() == Dimension.LENGTH ? 50 : 5;
    }

    private void require(String name, Gradient excess) {
        requirements.add(Requirement.atMostZero(name, quantity(excess)));
    }

    private void require(Limit limit, double unit, Gradient value) {
        requirements.add(Requirement.of(limit, Kind.SOFT, unit, quantity(value)));
    }

    static Quantity quantity(Gradient function) {
        return Quantity.of(function.getValue(), function.getGradient());
    }
}
