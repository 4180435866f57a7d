package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * Where the descents begin. At given dates and angles the elements are nearly linear in the burns, so a start need only
 * say where its burns are: the descent finds their sizes.
 *
 * @param speed what the burns may add up to
 */
record DriftStarts(DriftScenario scenario, StopWindows windows, double speed) {

    /** This share of the draws is at a node or an apsis, and of the dates at an end of their window. */
    private static final double SPECIAL = 0.5;

    /** Dates at which to compare the first orbit with the goal, to find the end of a wait. */
    private static final int WAITS = 24;

    /** A burn this many radians outside its window is moved to the edge, rather than by a revolution. */
    private static final double NEAR_EDGE = 0.3;

    /**
     * Returns burns in two groups, half a revolution apart in each: one that leaves for a drift orbit, and one that leaves
     * that for the goal. Where both have one date, the plan only waits.
     */
    DriftPlan drawn(RandomGenerator random) {
        int last = windows.size() - 1;
        double end = random.nextDouble() < SPECIAL ? windows.get(last).high() : endOfWait(random);
        double begin = random.nextDouble() < SPECIAL || random.nextBoolean()
                ? windows.get(0).low()
                : random.nextBoolean() ? end : new Window(windows.get(0).low(), end).at(random.nextDouble());
        int leaving = (windows.size() + random.nextInt(2)) / 2;
        // Where the planes are far apart, a drift orbit on the wrong side leads the long way round.
        double push = random.nextBoolean() ? 0 : random.nextGaussian() * speed / windows.size() / 2;
        List<DriftPlan.Stop> stops = new ArrayList<>();
        StopWindows left = windows;
        double angle = 0;
        for (int k = 0; k <= last; k++) {
            angle = k == 0 || k == leaving ? angle(random) : angle + Math.PI;
            double time = left.get(k).clamp(k < leaving ? begin : end);
            left = left.fixing(k, time);
            stops.add(new DriftPlan.Stop(time, angle, new Vector3D(0, k < leaving ? push : -push, 0)));
        }
        return withFreedoms(stops);
    }

    /** Returns the plan of no burn at one date. */
    DriftPlan idle(double time, double angle) {
        return withFreedoms(List.of(new DriftPlan.Stop(time, angle, Vector3D.ZERO)));
    }

    private DriftPlan withFreedoms(List<DriftPlan.Stop> stops) {
        DriftPlan plan = new DriftPlan(stops, new double[0], DriftPlan.EndDefect.NONE);
        DriftPath path = DriftPath.of(scenario, plan);
        double[] freedoms = scenario.goal().freedoms(path.isFinite() ? path.finalOrbit() : scenario.origin()).stream()
                .mapToDouble(Variable::start)
                .toArray();
        return new DriftPlan(stops, freedoms, plan.end());
    }

    /** Returns the length of the miss after a wait with no burn; infinite if the orbit does not last. */
    double missAfterWait(double time) {
        DriftPath path = DriftPath.of(scenario, idle(time, 0));
        double squared = path.isFinite()
                ? path.conditions(1).stream()
                        .mapToDouble(condition -> Math.pow(condition.violation(), 2))
                        .sum()
                : Double.NaN;
        return Double.isNaN(squared) ? Double.POSITIVE_INFINITY : Math.sqrt(squared);
    }

    /** Returns the date, of a random number of them, at which the first orbit has come nearest to the goal. */
    private double endOfWait(RandomGenerator random) {
        Window window = windows.get(windows.size() - 1);
        return random.doubles(1 + random.nextInt(WAITS))
                .mapToObj(window::at)
                .min(Comparator.comparingDouble(this::missAfterWait))
                .orElseThrow();
    }

    private double angle(RandomGenerator random) {
        if (random.nextDouble() >= SPECIAL) {
            return MathUtils.TWO_PI * random.nextDouble();
        }
        MeanOrbit origin = scenario.origin();
        double line = random.nextBoolean()
                ? origin.node()
                : Math.atan2(origin.g().value(), origin.f().value());
        return line + Math.PI * random.nextInt(2);
    }

    /** Returns a plan with as many burns as the windows have: each new one is half of another, or has no size yet. */
    DriftPlan grown(DriftPlan parent, RandomGenerator random) {
        DriftPlan plan = parent;
        while (plan.size() < windows.size()) {
            int greatest = greatest(plan);
            DriftPlan.Stop whole = plan.stop(greatest);
            boolean mustSplit = whole.jump().getNorm() > scenario.scenario().cap(greatest) * (1 - SPECIAL / 10)
                    || (scenario.burnPace() > 0 && random.nextBoolean());
            if (mustSplit) {
                Vector3D half = whole.jump().scalarMultiply(0.5);
                plan = plan.with(greatest, whole.with(half))
                        .plus(new DriftPlan.Stop(whole.time(), whole.angle(), half));
            } else {
                plan = plan.plus(extra(plan, random));
            }
        }
        return plan;
    }

    private static int greatest(DriftPlan plan) {
        return IntStream.range(0, plan.size())
                .boxed()
                .max(Comparator.comparingDouble(k -> plan.stop(k).jump().getNorm()))
                .orElseThrow();
    }

    /** Returns a burn of no size: across the orbit from another, at an end of the span, or anywhere. */
    private DriftPlan.Stop extra(DriftPlan plan, RandomGenerator random) {
        DriftPlan.Stop other = plan.stop(random.nextInt(plan.size()));
        return switch (random.nextInt(4)) {
            case 0 -> new DriftPlan.Stop(other.time(), other.angle() + Math.PI, Vector3D.ZERO);
            case 1 -> new DriftPlan.Stop(other.time(), angle(random), Vector3D.ZERO);
            case 2 -> new DriftPlan.Stop(scenario.span().at(random.nextInt(2)), angle(random), Vector3D.ZERO);
            default -> new DriftPlan.Stop(scenario.span().at(random.nextDouble()), angle(random), Vector3D.ZERO);
        };
    }

    /** Returns a neighbour in the averaged problem: a burn is replaced or mirrored, or a target met a revolution apart. */
    DriftPlan rearranged(DriftPlan plan, RandomGenerator random) {
        int index = random.nextInt(plan.size());
        int choice = random.nextInt(4);
        if (choice == 0) {
            return plan.with(index, mirrored(plan.stop(index)));
        }
        if (choice == 1 && plan.size() > 1 && scenario.hasTarget()) {
            return lapped(plan, random.nextBoolean() ? 1 : -1);
        }
        DriftPlan.Stop extra = extra(plan, random);
        return plan.without(index).plus(extra);
    }

    /** The same push along the track, and the same turn of the plane, from the other side of the orbit. */
    private static DriftPlan.Stop mirrored(DriftPlan.Stop stop) {
        Vector3D jump = stop.jump();
        return stop.at(stop.time(), stop.angle() + Math.PI).with(new Vector3D(jump.getX(), jump.getY(), -jump.getZ()));
    }

    /** Changes the drift orbit so that the spacecraft gains or loses revolutions on it. */
    private DriftPlan lapped(DriftPlan plan, int revolutions) {
        MeanOrbit origin = scenario.origin();
        double angle = Math.max(
                MathUtils.TWO_PI,
                origin.meanMotion() * (plan.arrival() - plan.stop(0).time()));
        Vector3D push = new Vector3D(0, revolutions * MathUtils.TWO_PI * origin.speed() / (3 * angle), 0);
        int last = plan.size() - 1;
        return plan.with(0, plan.stop(0).with(plan.stop(0).jump().subtract(push)))
                .with(last, plan.stop(last).with(plan.stop(last).jump().add(push)));
    }

    /** Returns a neighbour in the problem whose angles are tied to its times. */
    DriftPlan shaken(DriftPlan plan, RandomGenerator random) {
        return random.nextInt(3) == 0 ? rearranged(plan, random) : shifted(plan, random);
    }

    /** Returns a plan on other revolutions: one burn, or all from it on, are moved, or two change places. */
    DriftPlan shifted(DriftPlan plan, RandomGenerator random) {
        int choice = random.nextInt(4);
        if (choice == 0 && plan.size() > 1 && scenario.hasTarget()) {
            return lapped(plan, random.nextBoolean() ? 1 : -1);
        }
        int index = random.nextInt(plan.size());
        List<DriftPlan.Stop> stops = new ArrayList<>(plan.stops());
        if (choice == 1 && index > 0) {
            DriftPlan.Stop early = stops.get(index - 1);
            DriftPlan.Stop late = stops.get(index);
            if (late.time() - early.time() < 2 * period(scenario.origin())) {
                stops.set(index - 1, early.at(early.time(), late.angle()).with(late.jump()));
                stops.set(index, late.at(early.time(), early.angle()).with(early.jump()));
                return plan.with(stops);
            }
        }
        double shift = period(scenario.origin()) * (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(2));
        int end = random.nextBoolean() ? index + 1 : plan.size();
        for (int k = index; k < end; k++) {
            stops.set(
                    k, stops.get(k).at(stops.get(k).time() + shift, stops.get(k).angle()));
        }
        return plan.with(stops);
    }

    /**
     * Moves each burn to the nearest time at which the spacecraft passes its angle, within its window and after the burn
     * before. Where that leaves no room, the burns before it move back by revolutions.
     */
    DriftPlan onRevolutions(DriftPlan plan) {
        double[] latest = windows.windows().stream().mapToDouble(Window::high).toArray();
        DriftPlan placed = plan;
        for (int k = 0, retreats = 0; k < plan.size(); k++) {
            Window window = window(placed, k, latest[k]);
            DriftPlan.Stop stop = plan.stop(k);
            double wanted = window.clamp(stop.time());
            DriftPath path = DriftPath.of(scenario, placed.with(k, stop.at(wanted, stop.angle())));
            double period = period(path.orbitBefore(k));
            double lag = MathUtils.normalizeAngle(path.lag(k).value(), 0);
            if (!Double.isFinite(period + lag)) {
                return plan;
            }
            double slack = NEAR_EDGE * period / MathUtils.TWO_PI;
            double time = wanted + period * lag / MathUtils.TWO_PI;
            // Burns that must be apart cannot share a passage.
            double early = k > 0 && time - placed.stop(k - 1).time() < slack ? 0 : slack;
            time += time < window.low() - early ? period : time > window.high() + slack ? -period : 0;
            boolean fits = time >= window.low() - early && time <= window.high() + slack;
            if (!fits && k > 0 && retreats++ < plan.size() * plan.size() && canRetreat(placed, k - 1, period)) {
                latest[k - 1] = placed.stop(k - 1).time() - period / 2;
                k -= 2;
            } else if (fits) {
                placed = placed.with(k, stop.at(window.clamp(time), stop.angle()));
            } else {
                placed = placed.with(k, stop.at(wanted, stop.angle() - lag));
            }
        }
        return placed;
    }

    private boolean canRetreat(DriftPlan placed, int stop, double period) {
        return placed.stop(stop).time() - period >= windows.get(stop).low();
    }

    /** Returns when the middle of a burn can be, once those before it are placed. */
    private Window window(DriftPlan placed, int stop, double latest) {
        double lead = lead(placed, stop);
        Window window = (stop == 0 ? windows : windows.fixing(0, placed.stop(0).time())).get(stop);
        double low = stop == 0
                ? window.low() + lead
                : Math.max(
                        window.low(),
                        placed.stop(stop - 1).time()
                                + lead(placed, stop - 1)
                                + lead
                                + windows.gaps().get(stop - 1));
        return new Window(low, Math.min(latest, window.high() - (stop == placed.size() - 1 ? lead : 0)));
    }

    private double lead(DriftPlan plan, int stop) {
        return scenario.burnPace() * plan.stop(stop).jump().getNorm() / 2;
    }

    private static double period(MeanOrbit orbit) {
        return MathUtils.TWO_PI / orbit.meanMotion();
    }
}
