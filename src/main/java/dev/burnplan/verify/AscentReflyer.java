package dev.burnplan.verify;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.AscentPlan.Peak;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.verify.AscentPath.Sample;
import dev.burnplan.verify.AscentPath.Stretch;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Flies an ascent again, and checks it against its mission. */
public final class AscentReflyer {

    /** The ground is kept to this, in metres, like a limit on an altitude of a hundred kilometres. */
    private static final double GROUND = 0.1;

    /** A plan's losses agree with a new flight to this, in m/s. Both are integrals of the same samples. */
    private static final double LOSS = 1e-3;

    /** The design and the flight find a peak load alike to this share: each searches between its own samples. */
    private static final double PEAK = 1e-5;

    /** What the flight found, and its budget; that is null if it could not be flown or went under the ground. */
    public record Outcome(Reflight reflight, @Nullable Budget budget) {}

    private final AscentMission mission;
    private final Ascent ascent;
    private final SpaceEnvironment environment;
    private final Faults faults = new Faults();
    private @Nullable Budget budget;

    private AscentReflyer(AscentMission mission, Ascent ascent, SpaceEnvironment environment) {
        this.mission = mission;
        this.ascent = ascent;
        this.environment = environment;
    }

    /**
     * Flies an ascent.
     *
     * @param claimed the budget that its plan states; null if there is none yet
     */
    public static Outcome fly(
            AscentMission mission, Ascent ascent, @Nullable Budget claimed, SpaceEnvironment environment) {
        AscentReflyer reflyer = new AscentReflyer(mission, ascent, environment);
        Reflight reflight = Faults.unlessUnflyable(() -> reflyer.fly(claimed));
        return new Outcome(reflight, reflyer.budget);
    }

    private Reflight fly(@Nullable Budget claimed) {
        Staging.check(mission, ascent, faults);
        if (!faults.list().isEmpty() && claimed != null) {
            // Numbers that are not the rocket's may not even make a flight.
            return new Reflight(Double.NaN, Double.NaN, faults.list());
        }
        AscentPath path = AscentPath.of(mission, ascent, environment);
        State end = path.last().state();
        State wanted = wanted(path.last());
        faults.requireSame("the flight", end, mission.orbit() == null ? "injection" : "to", wanted);
        mission.injection().forEach((what, value) -> checkInjection(path.last(), what, value));
        checkStates(path);
        checkVerticalRise(path);
        Budget found = path.budget();
        mission.limits().forEach((limit, bound) -> checkLimit(path, found, limit, bound));
        if (mission.hasFreePeriapsis()) {
            double floor = mission.limits().getOrDefault(PathLimit.MIN_ALTITUDE, 0.0);
            double periapsis = Elements.of(end, mission.earth().mu()).periapsis();
            faults.measure(
                    "limits.min_altitude",
                    periapsis - mission.earth().radius(),
                    Window.after(floor),
                    lengthTolerance());
            faults.requireAtLeast(
                    "the least periapsis", periapsis, mission.earth().radius() + floor, "m");
        }
        double depth = path.peak(at -> -at.altitude()).value();
        faults.require(depth <= GROUND, "the flight goes %.6g m under the ground", depth);
        budget = depth <= GROUND ? found : null;
        if (claimed != null) {
            checkBudget(path, claimed, found);
        }
        return faults.arrived(
                end, end.position().distance(wanted.position()), end.velocity().distance(wanted.velocity()));
    }

    private double lengthTolerance() {
        return Faults.ARRIVAL * mission.earth().radius();
    }

    /** Returns the state nearest to the flight's end that is on the orbit, or with no orbit, that meets the injection. */
    private State wanted(Sample end) {
        Goal.Transfer orbit = mission.orbit();
        State state = end.state();
        if (orbit != null) {
            Rotation axes = environment.rotation(
                    AscentMission.FRAME, new ReferenceFrame(Body.EARTH, orbit.axes()), orbit.axesEpoch());
            return Ends.nearest(orbit, axes, mission.earth().mu(), state);
        }
        double altitude = mission.injection().getOrDefault(Injection.ALTITUDE, end.altitude());
        double speed = mission.injection()
                .getOrDefault(Injection.SPEED, state.velocity().getNorm());
        Vector3D position =
                state.position().normalize().scalarMultiply(mission.earth().radius() + altitude);
        return new State(position, state.velocity().normalize().scalarMultiply(speed));
    }

    private void checkInjection(Sample end, Injection what, double wanted) {
        double value = switch (what) {
            case ALTITUDE -> end.altitude();
            case SPEED -> end.state().velocity().getNorm();
            case FLIGHT_PATH_ANGLE -> end.elevation(end.state().velocity());
        };
        faults.measure(
                "injection." + AscentMission.key(what),
                value,
                new Window(wanted, wanted),
                2 * Margin.TOLERANCE * Math.max(1, Math.abs(wanted)));
        faults.require(
                Math.abs(value - wanted) <= Margin.TOLERANCE * Math.max(1, Math.abs(wanted)),
                "injection.%s is missed by %s",
                AscentMission.key(what),
                what.dimension().show(value - wanted));
    }

    private void checkStates(AscentPath path) {
        State pad = path.first().state();
        faults.requireSamePosition("the start", ascent.start().state(), "the pad", pad);
        double slip = ascent.start().state().velocity().distance(pad.velocity());
        faults.require(slip <= LOSS, "the start moves over the pad at %.6g m/s", slip);
        int before = faults.list().size();
        List<Stretch> stretches = path.stretches();
        // Once the flight has left the plan, every later state is off too.
        for (int i = 0; i < stretches.size() && faults.list().size() == before; i++) {
            Stretch stretch = stretches.get(i);
            faults.requireSame(
                    "the flight",
                    stretch.last().state(),
                    "the end of arc " + (i + 1),
                    stretch.arc().end());
        }
    }

    private void checkVerticalRise(AscentPath path) {
        Vector3D up = path.first().state().position();
        double until = ascent.start().time() + mission.steering().verticalRise();
        boolean vertical = ascent.arcs().stream()
                .filter(arc -> arc.time() < until - Margin.TOLERANCE)
                .allMatch(arc -> Vector3D.angle(arc.from(), up) + Vector3D.angle(arc.to(), up) <= Margin.TOLERANCE);
        faults.require(vertical, "the thrust tilts during steering.vertical_rise");
    }

    private void checkLimit(AscentPath path, Budget found, PathLimit limit, double bound) {
        double peak = switch (limit) {
            case DYNAMIC_PRESSURE -> found.dynamicPressure().value();
            case ACCELERATION -> found.acceleration().value();
            case MAX_ALTITUDE -> path.peak(Sample::altitude).value();
            case MIN_ALTITUDE -> path.peak(onset(), at -> -at.altitude()).value();
        };
        faults.measure(
                "limits." + AscentMission.key(limit),
                limit.sign() * peak,
                limit.sign() > 0 ? Window.before(bound) : Window.after(bound),
                limit.dimension() == Dimension.LENGTH ? lengthTolerance() : PEAK * Math.max(bound, peak));
        double excess = peak - limit.sign() * bound;
        faults.require(
                excess <= Margin.TOLERANCE * bound,
                "limits.%s is broken by %s",
                AscentMission.key(limit),
                limit.dimension().show(excess));
    }

    /** Returns the time from which the least altitude holds. */
    private double onset() {
        Double after = mission.minAltitudeAfter();
        return ascent.start().time()
                + (after == null
                        ? ascent.arcsOf(0).stream()
                                .mapToDouble(Ascent.Arc::duration)
                                .sum()
                        : after);
    }

    private void checkBudget(AscentPath path, Budget claimed, Budget found) {
        List<Double> losses = List.of(
                claimed.gravity() - found.gravity(),
                claimed.drag() - found.drag(),
                claimed.steering() - found.steering(),
                claimed.rotation() - found.rotation());
        faults.require(losses.stream().allMatch(off -> Math.abs(off) <= LOSS), "the budget is not the flight's");
        faults.require(
                agree(path, Sample::dynamicPressure, claimed.dynamicPressure(), found.dynamicPressure())
                        && agree(path, Sample::acceleration, claimed.acceleration(), found.acceleration()),
                "the peaks are not the flight's");
    }

    /** A limit may make several peaks equally high, so the time is right if the load is that high then. */
    private static boolean agree(AscentPath path, ToDoubleFunction<Sample> load, Peak claimed, Peak found) {
        double time = claimed.time();
        return agree(claimed.value(), found.value())
                && path.stretches().stream()
                        .filter(stretch -> stretch.arc().time() - Margin.TOLERANCE <= time
                                && time <= stretch.arc().endTime() + Margin.TOLERANCE)
                        .anyMatch(
                                stretch -> agree(load.applyAsDouble(stretch.at().apply(time)), found.value()));
    }

    private static boolean agree(double claimed, double found) {
        return Math.abs(claimed - found) <= Margin.TOLERANCE * found;
    }
}
