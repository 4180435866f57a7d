package dev.burnplan.format.orbital;

import dev.burnplan.format.parts.Margins;
import dev.burnplan.format.parts.PlanBasics;
import dev.burnplan.format.parts.PlanValues;
import dev.burnplan.format.parts.ReflightFormat;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the keys that only a plan in orbit has. */
public final class OrbitalPlanReader {

    private OrbitalPlanReader() {}

    public static ImpulsivePlan impulsive(Node root, ImpulsiveMission mission, PlanBasics common) {
        return new ImpulsivePlan(
                mission,
                common.verdict(),
                path(root, mission, common),
                ReflightFormat.read(root),
                evidence(root, mission),
                common.solver(),
                common.warnings());
    }

    public static LowThrustPlan lowThrust(Node root, LowThrustMission mission, PlanBasics common) {
        return new LowThrustPlan(
                mission,
                common.verdict(),
                path(root, mission, common),
                ReflightFormat.read(root),
                evidence(root, mission),
                common.solver(),
                common.warnings());
    }

    private static Evidence evidence(Node root, OrbitalMission mission) {
        return new Evidence(
                Margins.read(root.get("limits"), mission.objectiveDimension()),
                root.find("primer").map(OrbitalPlanReader::primer).orElse(null),
                root.get("alternatives").items().stream()
                        .map(node -> trajectory(node, mission))
                        .toList(),
                Unit.KM_PER_S.toSi(PlanValues.numberOrNaN(root, "impulsive_dv_km_s")));
    }

    private static @Nullable Trajectory path(Node root, OrbitalMission mission, PlanBasics common) {
        return root.has("start") || common.verdict().isUsable() ? trajectory(root, mission) : null;
    }

    private static Trajectory trajectory(Node node, OrbitalMission mission) {
        List<Burn> burns =
                node.get("burns").items().stream().map(OrbitalPlanReader::burn).toList();
        List<Node> segments = node.get("segments").items();
        Trajectory.Waypoint start = PlanValues.waypoint(node.get("start"));
        Trajectory.Waypoint end = PlanValues.waypoint(node.get("end"));
        double arrivalSpeed = Unit.KM_PER_S.toSi(node.get("arrival_speed_km_s").number());
        if (mission instanceof LowThrustMission) {
            List<ThrustArc> arcs = segments.stream()
                    .map(segment -> arc(segment, mission, List.of(ThrustFrame.values())))
                    .toList();
            return Trajectory.of(start, burns, end, arrivalSpeed).with(arcs);
        }
        List<FiniteBurn> finite = new ArrayList<>();
        segments.forEach(segment -> finite.add(new FiniteBurn(
                arc(segment, mission, List.of(ThrustFrame.INERTIAL)),
                PlanValues.state(segment.get("before")),
                PlanValues.state(segment.get("after")))));
        return Trajectory.of(start, burns, end, arrivalSpeed)
                .with(finite)
                .with(node.get("flybys").items().stream()
                        .map(OrbitalPlanReader::flyby)
                        .toList());
    }

    private static Flyby flyby(Node node) {
        return new Flyby(
                PlanValues.time(node),
                ViaFormat.planet(node.get("body")),
                PlanValues.state(node.get("before")),
                PlanValues.vector(node.get("dv_km_s"), Unit.KM_PER_S),
                PlanValues.vector(node.get("vinf_in_km_s"), Unit.KM_PER_S));
    }

    private static Burn burn(Node node) {
        return new Burn(
                PlanValues.time(node),
                PlanValues.state(node.get("before")),
                PlanValues.vector(node.get("dv_km_s"), Unit.KM_PER_S),
                Unit.KM_PER_S.toSi(node.get("cost_km_s").number()));
    }

    private static ThrustArc arc(Node node, OrbitalMission mission, List<ThrustFrame> frames) {
        Spacecraft craft = mission.spacecraft();
        Double exhaustSpeed = craft == null ? null : craft.exhaustSpeed();
        if (exhaustSpeed == null) {
            throw node.error("needs an engine, which the plan's mission does not have");
        }
        ThrustArc arc = new ThrustArc(
                PlanValues.time(node),
                Quantities.positive(node.get("duration_s"), Dimension.NONE),
                PlanValues.vector(node.get("thrust_n"), Unit.NEWTON),
                node.get("frame").choice(frames, ThrustFrame::key),
                Quantities.positive(node.get("mass_kg"), Dimension.NONE),
                exhaustSpeed);
        if (!(arc.propellant() > 0 && arc.propellant() < arc.mass())) {
            throw node.error("must burn some of the spacecraft's mass, and not all of it");
        }
        return arc;
    }

    private static Primer primer(Node node) {
        int count = node.get("t_s").items().size();
        List<Double> times = PlanValues.column(node.get("t_s"), count);
        List<Double> sizes = PlanValues.column(node.get("size"), count);
        return new Primer(
                IntStream.range(0, count)
                        .mapToObj(i -> new Primer.Sample(times.get(i), sizes.get(i)))
                        .toList(),
                new Primer.Sample(
                        node.get("peak_t_s").number(), node.get("peak").number()));
    }
}
