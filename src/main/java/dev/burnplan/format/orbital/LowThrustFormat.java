package dev.burnplan.format.orbital;

import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.parts.MissionSource;
import dev.burnplan.format.parts.OrbitReader;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.SpacecraftFormat;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.ThrustFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads and writes missions of the kind low_thrust. */
public final class LowThrustFormat {

    private static final List<String> KEYS = List.of(
            "center",
            "epoch",
            "from",
            "to",
            "departure",
            "arrival",
            "offset",
            "depart",
            "arrive",
            "flight_time",
            "segments",
            "thrust_frame",
            "limits",
            "minimize",
            "spacecraft",
            "dynamics",
            "ephemeris");

    private LowThrustFormat() {}

    public static LowThrustMission read(MissionSource source) {

        source.allow(KEYS);
        List<String> warnings = new ArrayList<>();
        Setting setting = Setting.read(source);
        CitedSpacecraft cited = CitedSpacecraft.read(source.root(), setting, warnings::add);
        Node root = cited.mission();
        Dynamics dynamics = DynamicsFormat.read(root, setting);
        OrbitReader orbits = new OrbitReader(setting, dynamics, warnings::add);
        boolean meets = orbits.hasPosition(root.get("to"));
        Orbit from = meets ? orbits.moving(root.get("from")) : orbits.transferStart(root.get("from"));
        Goal goal = meets ? rendezvous(root, orbits) : transfer(root, orbits, from);
        Spacecraft craft = spacecraft(root.get("spacecraft"));
        Schedule schedule = schedule(root, setting, from, goal);
        checkDynamics(root, dynamics, from, goal);
        new EndsReview(setting, dynamics, warnings::add).review(source, from, goal, schedule);
        return new LowThrustMission(
                source.name(),
                setting.center(),
                setting.epoch(),
                from,
                root.find("departure").map(node -> launcher(node, from)).orElse(Departure.PLAIN),
                goal,
                schedule,
                root.find("segments")
                        .filter(node -> !node.is("auto"))
                        .map(node -> node.integer(1, LowThrustMission.MAX_SEGMENTS))
                        .orElse(null),
                root.find("thrust_frame")
                        .map(node -> node.choice(List.of(ThrustFrame.values()), ThrustFrame::key))
                        .orElse(ThrustFrame.RTN),
                root.find("limits")
                        .map(node -> OrbitalKeys.limits(
                                node.allowing("total_dv", "min_altitude", "max_radius"), setting.center()))
                        .orElse(Limits.NONE),
                root.find("minimize")
                        .map(node -> node.choice(List.of(LowThrustMission.Objective.values()), LowThrustFormat::key))
                        .orElse(LowThrustMission.Objective.TIME),
                dynamics,
                setting.ephemeris(),
                craft,
                cited.identity(),
                source.solver(),
                warnings);
    }

    public static Json write(LowThrustMission mission, SpaceEnvironment environment) {
        return OrbitalMissionWriter.orbital(Kind.LOW_THRUST, mission, environment)
                .put("segments", mission.segments())
                .put("thrust_frame", mission.thrustFrame().key())
                .put("minimize", key(mission.minimize()));
    }

    private static String key(LowThrustMission.Objective objective) {
        return objective.name().toLowerCase(Locale.ROOT);
    }

    private static Goal rendezvous(Node root, OrbitReader orbits) {
        if (root.has("arrival") && !root.get("arrival").is("match")) {
            throw root.get("arrival")
                    .error("a low-thrust flight ends by matching its target's velocity; use \"match\"");
        }
        return OrbitalKeys.rendezvous(root, orbits.moving(root.get("to")));
    }

    private static Goal transfer(Node root, OrbitReader orbits, Orbit from) {
        for (String key : List.of("arrival", "offset")) {
            if (root.has(key)) {
                throw root.get(key).error("needs a moving target; give \"to\" an anomaly or a position");
            }
        }
        Goal goal = orbits.transferGoal(root.get("to"), from);
        root.find("limits")
                .flatMap(limits -> limits.find("min_altitude"))
                .filter(floor -> goal instanceof Goal.Entry)
                .ifPresent(floor -> {
                    throw floor.error("a low-thrust descent has no last burn before which this could hold; remove it");
                });
        return goal;
    }

    private static Schedule schedule(Node root, Setting setting, Orbit from, Goal goal) {
        Schedule schedule = ScheduleReader.read(root, setting, from, goal);
        if (schedule.tightened().flightTime().high() <= 0) {
            throw root.get(root.has("flight_time") ? "flight_time" : "arrive")
                    .error("leaves the engine no time; allow a longer flight");
        }
        return schedule;
    }

    private static Spacecraft spacecraft(Node node) {
        return SpacecraftFormat.read(node)
                .filter(craft -> craft.thrust() != null && craft.isp() != null)
                .orElseThrow(() -> node.error("a low-thrust mission needs mass, thrust and isp"));
    }

    /** The engine can add nothing to a launch, so either key for C3 is the launcher's limit. */
    private static Departure launcher(Node node, Orbit from) {
        if (node.has("parking_altitude")) {
            throw node.get("parking_altitude")
                    .error("an escape is an impulse, which this engine cannot make; give the launcher's free_c3");
        }
        Departure given = PlanetEnds.departure(node, from);
        if (!node.has("free_c3") && !node.has("max_c3")) {
            throw node.error("needs the launcher's free_c3");
        }
        double c3 = Math.min(
                given.maxC3(),
                given.burnCost() instanceof BurnCost.Launcher launcher ? launcher.freeC3() : Double.POSITIVE_INFINITY);
        return new Departure(new BurnCost.Launcher(c3), Double.POSITIVE_INFINITY, given.maxDeclination());
    }

    private static void checkDynamics(Node root, Dynamics dynamics, Orbit from, Goal goal) {
        if (dynamics.degree() > 2 || dynamics.order() > 0 || !dynamics.equals(dynamics.gravityAlone())) {
            throw root.get("dynamics")
                    .error(
                            "a low-thrust mission models only J2 and other bodies; use \"j2\", or {\"degree\": 2, \"order\": 0,"
                                    + " \"bodies\": [\"sun\", \"moon\"]}, and see the rest with verify --dynamics full");
        }
        boolean hasSlot = from instanceof Orbit.Slot
                || (goal instanceof Goal.Rendezvous rendezvous && rendezvous.target() instanceof Orbit.Slot);
        if (hasSlot && !dynamics.bodies().isEmpty()) {
            throw root.get("dynamics")
                    .error(
                            "other bodies move a slot from day to day, which a low-thrust mission does not follow; use \"j2\"");
        }
    }
}
