package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.parts.MissionSource;
import dev.burnplan.format.parts.MissionValues;
import dev.burnplan.format.parts.OrbitReader;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.SpacecraftFormat;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Guess;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.ImpulsiveMission.Objective;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads the kinds transfer, geostationary and rendezvous. */
public final class ImpulsiveReader {

    private static final List<String> KEYS = List.of(
            "center",
            "epoch",
            "from",
            "depart",
            "arrive",
            "flight_time",
            "burns",
            "burn_model",
            "limits",
            "minimize",
            "spacecraft",
            "dynamics",
            "ephemeris",
            "guess");

    private ImpulsiveReader() {}

    public static ImpulsiveMission read(Kind kind, MissionSource source) {

        List<String> keys = new ArrayList<>(KEYS);
        keys.add(kind == Kind.GEOSTATIONARY ? "longitude" : "to");
        if (kind == Kind.RENDEZVOUS) {
            keys.addAll(List.of("departure", "arrival", "offset", "via", "last_leg"));
        }
        source.allow(keys);

        List<String> warnings = new ArrayList<>();
        Setting setting = Setting.read(source);
        CitedSpacecraft cited = CitedSpacecraft.read(source.root(), setting, warnings::add);
        Node root = cited.mission();
        Dynamics dynamics = DynamicsFormat.read(root, setting);
        OrbitReader orbits = new OrbitReader(setting, dynamics, warnings::add);
        boolean lunar = kind == Kind.RENDEZVOUS && setting.center() == Body.EARTH && Setting.joinsEarthAndMoon(root);
        Function<Node, Orbit.Moving> moving =
                end -> lunar && end.is(Body.EARTH.key()) ? LunarEnds.EARTH : orbits.moving(end);
        Orbit from = kind == Kind.TRANSFER ? orbits.transferStart(root.get("from")) : moving.apply(root.get("from"));
        Goal goal = switch (kind) {
            case TRANSFER -> orbits.transferGoal(root.get("to"), from);
            case GEOSTATIONARY -> new Goal.Rendezvous(orbits.slot(root.get("longitude")), Arrival.MATCH, Vector3D.ZERO);
            default -> OrbitalKeys.rendezvous(root, moving.apply(root.get("to")));
        };
        Schedule schedule = ScheduleReader.read(root, setting, from, goal);
        new EndsReview(setting, dynamics, warnings::add).review(source, from, goal, schedule);
        if (lunar) {
            warnings.add(LunarEnds.assumption(root));
        }
        ImpulsiveMission mission = new ImpulsiveMission(
                source.name(),
                setting.center(),
                setting.epoch(),
                from,
                root.find("departure")
                        .map(node -> PlanetEnds.departure(node, from))
                        .orElse(Departure.PLAIN),
                goal,
                ViaFormat.read(root),
                schedule,
                root.find("burns").map(node -> burns(node, setting)).orElse(Burns.AUTO),
                root.find("limits")
                        .map(node -> OrbitalKeys.limits(node, setting.center()))
                        .orElse(Limits.NONE),
                root.find("minimize")
                                .filter(node -> node.choice("dv", "time").equals("time"))
                                .isPresent()
                        ? Objective.TIME
                        : Objective.DV,
                dynamics,
                root.find("burn_model")
                        .map(node -> node.choice(
                                List.of(BurnModel.values()),
                                model -> model.name().toLowerCase(Locale.ROOT)))
                        .orElse(BurnModel.IMPULSIVE),
                setting.ephemeris(),
                root.find("spacecraft").flatMap(SpacecraftFormat::read).orElse(null),
                cited.identity(),
                source.solver(),
                root.find("guess").map(node -> guess(node, setting)).orElse(null),
                warnings);
        if (mission.via() != null) {
            ViaFormat.check(mission, root);
        }
        checkWhole(mission, root);
        return lunar ? LunarEnds.completed(mission, root) : mission;
    }

    private static Burns burns(Node node, Setting setting) {
        if (node.is("auto")) {
            return Burns.AUTO;
        }
        if (!node.isList()) {
            return new Burns(node.integer(1, Burns.CEILING), List.of());
        }
        List<Burns.Entry> entries = new ArrayList<>();
        double earliest = Double.NEGATIVE_INFINITY;
        for (Node entry : node.items()) {
            entry.allowing("max", "time");
            Window time = entry.find("time").map(setting::times).orElse(Window.OPEN);
            earliest = Math.max(earliest, time.low());
            if (time.high() < earliest) {
                throw entry.get("time").error("ends before an earlier burn may begin; list the burns in time order");
            }
            entries.add(new Burns.Entry(MissionValues.most(entry, "max", Dimension.SPEED), time));
        }
        if (entries.isEmpty() || entries.size() > Burns.CEILING) {
            throw node.error("must list from 1 to " + Burns.CEILING + " burns; {} is a burn with no limits");
        }
        return new Burns(entries.size(), entries);
    }

    private static Guess guess(Node node, Setting setting) {
        List<Impulse> impulses = new ArrayList<>();
        for (Node item : node.items()) {
            double time = setting.time(item.allowing("time", "dv").get("time"));
            if (!impulses.isEmpty() && time < impulses.get(impulses.size() - 1).time()) {
                throw item.get("time").error("comes before the burn above it; list the burns in time order");
            }
            impulses.add(new Impulse(
                    time,
                    item.find("dv")
                            .map(dv -> Quantities.vector(dv, Dimension.SPEED))
                            .orElse(Vector3D.ZERO)));
        }
        return new Guess(impulses);
    }

    /** Checks what no single key can. */
    private static void checkWhole(ImpulsiveMission mission, Node root) {
        Spacecraft craft = mission.spacecraft();
        if (mission.burnModel() == BurnModel.FINITE
                && (craft == null || craft.thrust() == null || craft.isp() == null)) {
            throw root.get("burn_model")
                    .error("needs the engine; add spacecraft.mass, spacecraft.thrust and spacecraft.isp");
        }
        boolean budgeted = Double.isFinite(
                        Math.min(mission.limits().totalDv(), mission.limits().burn()))
                || Double.isFinite(Math.min(
                        mission.departure().maxC3(), mission.burns().entry(0).max()))
                || (craft != null && craft.dryMass() != null);
        if (mission.minimize() == Objective.TIME && !budgeted) {
            throw root.get("minimize")
                    .error("with no limit on the burns any flight can be made faster; add limits.total_dv");
        }
        int most = Optional.ofNullable(mission.burns().most()).orElse(Burns.CEILING);
        boolean atPlanet = mission.from() instanceof Orbit.Planet;
        if (most < 2 && (mission.arrival() instanceof Arrival.Capture || (atPlanet && isMatch(mission)))) {
            throw root.get("burns").error("the departure and the arrival each count as a burn; allow at least 2");
        }
        Guess guess = mission.guess();
        int encounters = mission.endsCoasting() ? 1 : 0;
        if (guess != null
                && (guess.impulses().size() <= encounters || guess.impulses().size() > most + encounters)) {
            throw root.get("guess")
                    .error("must list from 1 to " + most + " burns"
                            + (encounters == 0 ? "" : ", and then the time of the encounter"));
        }
    }

    private static boolean isMatch(ImpulsiveMission mission) {
        return mission.goal() instanceof Goal.Rendezvous && mission.arrival() instanceof Arrival.Match;
    }
}
