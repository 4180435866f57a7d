package dev.burnplan.verify;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of burns that satisfy a mission's constraints and defeat their purpose. Release 1.0.0 made such plans, and
 * they must still verify.
 */
public final class DegenerateBurns {

    /** A burn that the solver has left on a sphere of influence may be inside it by this share of the radius. */
    private static final double SPHERE_TOLERANCE = 1e-5;

    /** In seconds. No engine stops, turns and starts again this quickly. */
    private static final double NO_COAST = 5;

    /** In a flight of only minutes, a shorter coast counts if it is this share of the longest flight allowed. */
    private static final double NO_COAST_SHARE = 0.01;

    /** In seconds. A main engine spends much of a shorter firing in its start and stop transients. */
    private static final double BRIEF = 10;

    /** A firing below this share of the total delta-v changes the plan by less than its execution errors. */
    private static final double NEGLIGIBLE = 1e-3;

    private final ImpulsiveMission mission;
    private final Trajectory path;
    private final List<Maneuver> burns;
    private final List<String> warnings = new ArrayList<>();

    private DegenerateBurns(ImpulsiveMission mission, Trajectory path) {
        this.mission = mission;
        this.path = path;
        burns = path.maneuvers();
    }

    /** Adds a warning for each such burn of a plan that has passed its re-flight. */
    public static Reflight check(Plan plan, Reflight flown, SpaceEnvironment environment) {
        if (!flown.passes() || !(plan instanceof ImpulsivePlan impulsive) || impulsive.trajectory() == null) {
            return flown;
        }
        DegenerateBurns found = new DegenerateBurns(impulsive.mission(), impulsive.trajectory());
        found.checkSpheresOfInfluence(environment.with(plan.mission().ephemeris()));
        found.checkCoasts();
        // A search that reports its stages keeps a brief firing only where it found no plan as good without it.
        if (plan.solver().stages().isEmpty()) {
            found.checkBriefFirings();
        }
        return flown.with(List.of(), found.warnings);
    }

    private void checkSpheresOfInfluence(SpaceEnvironment environment) {
        Body origin = planet(mission.from());
        Body target = mission.goal() instanceof Goal.Rendezvous goal ? planet(goal.target()) : null;
        boolean launches = origin != null || mission.via() != null;
        boolean matches = mission.goal() instanceof Goal.Rendezvous && !(mission.arrival() instanceof Arrival.Flyby);
        for (int k = launches ? 1 : 0; k < burns.size() - (matches ? 1 : 0); k++) {
            Maneuver burn = burns.get(k);
            for (Body body : endsOfLeg(burn.time(), origin, target)) {
                double distance = environment
                        .coordinates(body, mission.date(burn.end()), mission.frame())
                        .getPosition()
                        .distance(burn.after().position());
                if (distance < body.sphereOfInfluence() * (1 - SPHERE_TOLERANCE)) {
                    warn(
                            "burn %d is %s from %s, inside its sphere of influence, where the model leaves out its"
                                    + " gravity: the burn's cost is wrong, and no limit on a launch or an arrival counts it",
                            k + 1, Dimension.LENGTH.show(distance), body.key());
                }
            }
        }
    }

    /** Returns the planets at which the leg that holds a time begins and ends. */
    private List<Body> endsOfLeg(double time, @Nullable Body origin, @Nullable Body target) {
        List<Flyby> flybys = path.flybys();
        int leg = (int) flybys.stream().filter(flyby -> flyby.time() < time).count();
        return Stream.of(
                        leg == 0 ? origin : flybys.get(leg - 1).body(),
                        leg == flybys.size() ? target : flybys.get(leg).body())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static @Nullable Body planet(Orbit orbit) {
        return orbit instanceof Orbit.Planet planet ? planet.body() : null;
    }

    /** Finds each series of burns with no coast between them. A mission that states its gap has allowed any such. */
    private void checkCoasts() {
        double longest = mission.schedule().tightened().flightTime().high();
        double instant = Math.min(NO_COAST, NO_COAST_SHARE * longest);
        int first = 0;
        for (int k = 1; k <= burns.size() && mission.limits().gap() == 0; k++) {
            if (k == burns.size() || burns.get(k).time() - burns.get(k - 1).end() >= instant) {
                checkCap(first, k);
                first = k;
            } else if (burns.get(k - 1) instanceof FiniteBurn one
                    && burns.get(k) instanceof FiniteBurn next
                    && one.deltaV().dotProduct(next.deltaV()) > 0) {
                warn("burns %d and %d are one firing, with no time for the turn between them", k, k + 1);
            }
        }
    }

    private void checkCap(int from, int to) {
        double sum = 0;
        double cap = mission.limits().burn();
        String key = "limits.burn";
        for (int k = from; k < to; k++) {
            sum += burns.get(k).cost();
            if (mission.burns().entry(k).max() < cap) {
                cap = mission.burns().entry(k).max();
                key = "burns[" + k + "].max";
            }
        }
        if (sum > cap * (1 + Margin.TOLERANCE)) {
            warn(
                    "burns %d to %d come at one instant, and together give %s, where %s is %s",
                    from + 1, to, Dimension.SPEED.show(sum), key, Dimension.SPEED.show(cap));
        }
    }

    private void checkBriefFirings() {
        for (int k = 0; k < burns.size(); k++) {
            if (burns.get(k) instanceof FiniteBurn burn
                    && burn.duration() < BRIEF
                    && burn.cost() < NEGLIGIBLE * path.totalDv()) {
                warn("burn %d fires for only %.2g s, and is probably of no use", k + 1, burn.duration());
            }
        }
    }

    private void warn(String format, Object... values) {
        warnings.add(String.format(Locale.ROOT, format, values) + "; plan the mission again");
    }
}
