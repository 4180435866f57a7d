package dev.burnplan.format.ascent;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.format.parts.Margins;
import dev.burnplan.format.parts.PlanBasics;
import dev.burnplan.format.parts.PlanValues;
import dev.burnplan.format.parts.ReflightFormat;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.StateWriter;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Ascent.Arc;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.AscentPlan.Peak;
import dev.burnplan.plan.Milestone;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Writes and reads the keys that only the plan of an ascent has. */
public final class AscentPlanFormat {

    /** Far above the optimizer's limit, and few enough to fly in seconds. */
    private static final int MAX_ARCS = 1000;

    private final AscentMission mission;
    private final SpaceEnvironment environment;

    private AscentPlanFormat(AscentMission mission, SpaceEnvironment environment) {
        this.mission = mission;
        this.environment = environment;
    }

    public static Json write(AscentPlan plan, SpaceEnvironment environment) {
        AscentMission mission = plan.mission();
        Json center = new Json()
                .put("name", Body.EARTH.key())
                .put("mu_km3_s2", mission.earth().mu() / 1e9);
        Json json = new Json()
                .put("center", center)
                .put("frame", AscentMission.FRAME.axes().name())
                .put("epoch", Dates.exact(mission.epoch(), environment));
        if (plan.ascent() != null && plan.budget() != null) {
            json.putAll(new AscentPlanFormat(mission, environment).json(plan.ascent(), plan.budget()));
        }
        return json.put("reflight", plan.reflight() == null ? null : ReflightFormat.write(plan.reflight()))
                .put("limits", Margins.write(plan.limits(), Dimension.MASS));
    }

    public static AscentPlan read(Node root, AscentMission mission, PlanBasics common) {
        boolean flown = root.has("arcs");
        return new AscentPlan(
                mission,
                common.verdict(),
                flown ? ascent(root, mission.rocket().stages().size()) : null,
                flown ? budget(root) : null,
                ReflightFormat.read(root),
                Margins.read(root.get("limits"), Dimension.MASS),
                common.solver(),
                common.warnings());
    }

    private Json json(Ascent ascent, Budget budget) {
        State end = ascent.end().state();
        double mu = mission.earth().mu();
        return new Json()
                .put("objective", ascent.objective(mission.objective()))
                .put("payload_kg", ascent.payload())
                .put("start", point(ascent.start().time(), ascent.start().state(), ascent.liftOffMass()))
                .put("end", point(ascent.end().time(), end, ascent.finalMass()))
                .put("orbit", mu == 0 ? null : StateWriter.elements(Elements.of(end, mu)))
                .put("flight_time_s", ascent.flightTime())
                .put("total_dv_km_s", Unit.KM_PER_S.fromSi(ascent.idealDv()))
                .put(
                        "budget",
                        new Json()
                                .put("gravity_km_s", Unit.KM_PER_S.fromSi(budget.gravity()))
                                .put("drag_km_s", Unit.KM_PER_S.fromSi(budget.drag()))
                                .put("steering_km_s", Unit.KM_PER_S.fromSi(budget.steering()))
                                .put("rotation_km_s", Unit.KM_PER_S.fromSi(budget.rotation())))
                .put(
                        "peaks",
                        new Json()
                                .put("dynamic_pressure", json(budget.dynamicPressure(), Unit.KILOPASCAL))
                                .put("acceleration", json(budget.acceleration(), Unit.M_PER_S2)))
                .put(
                        "stages",
                        IntStream.range(0, ascent.loads().size())
                                .mapToObj(k -> stage(ascent, k))
                                .toList())
                .put(
                        "events",
                        Milestone.of(mission.rocket(), ascent).stream()
                                .map(event -> new Json()
                                        .put("event", event.what())
                                        .putAll(point(event.time(), event.state(), event.mass())))
                                .toList())
                .put("arcs", ascent.arcs().stream().map(this::json).toList());
    }

    private Json stage(Ascent ascent, int k) {
        Stage stage = mission.rocket().stages().get(k);
        double load = ascent.loads().get(k);
        return new Json()
                .put("name", stage.name())
                .put("propellant_kg", load)
                .put("dry_mass_kg", stage.structure(load))
                .put("unburnt_kg", ascent.unburnt(k, stage))
                .put("dv_km_s", Unit.KM_PER_S.fromSi(ascent.idealDv(k)));
    }

    private Json json(Arc arc) {
        return moment(arc.time())
                .put("stage", arc.stage())
                .put("duration_s", arc.duration())
                .put("throttle", arc.throttle())
                .put("thrust_n", arc.thrust())
                .put("mass_kg", arc.mass())
                .put("propellant_kg", arc.propellant())
                .put("direction_from", Unit.ONE.fromSi(arc.from()))
                .put("direction_to", Unit.ONE.fromSi(arc.to()))
                .put("end", StateWriter.vectors(arc.end()));
    }

    private static Json json(Peak peak, Unit unit) {
        return new Json().put("t_s", peak.time()).put(unit.key("value"), unit.fromSi(peak.value()));
    }

    private Json point(double time, State state, double mass) {
        return moment(time).putAll(StateWriter.vectors(state)).put("mass_kg", mass);
    }

    private Json moment(double time) {
        return new Json().put("t_s", time).put("utc", environment.utc(mission.date(time)));
    }

    private static Ascent ascent(Node root, int stages) {
        List<Node> arcs = root.get("arcs").items();
        if (arcs.isEmpty() || arcs.size() > MAX_ARCS) {
            throw root.get("arcs").error("must list from 1 to " + MAX_ARCS + " arcs");
        }
        return new Ascent(
                PlanValues.waypoint(root.get("start")),
                root.get("payload_kg").number(),
                root.get("stages").items(stages, "the mission's stages").stream()
                        .map(stage -> stage.get("propellant_kg").number())
                        .toList(),
                arcs.stream().map(arc -> arc(arc, stages)).toList());
    }

    private static Arc arc(Node node, int stages) {
        return new Arc(
                node.get("stage").integer(0, stages - 1),
                PlanValues.time(node),
                Setting.checkReach(
                        node.get("duration_s"), node.get("duration_s").number()),
                node.get("throttle").number(),
                node.get("thrust_n").number(),
                node.get("mass_kg").number(),
                node.get("propellant_kg").number(),
                direction(node.get("direction_from")),
                direction(node.get("direction_to")),
                PlanValues.state(node.get("end")));
    }

    private static Vector3D direction(Node node) {
        return PlanValues.vector(node, Unit.ONE);
    }

    private static Budget budget(Node root) {
        Node budget = root.get("budget");
        return new Budget(
                Unit.KM_PER_S.toSi(budget.get("gravity_km_s").number()),
                Unit.KM_PER_S.toSi(budget.get("drag_km_s").number()),
                Unit.KM_PER_S.toSi(budget.get("steering_km_s").number()),
                Unit.KM_PER_S.toSi(budget.get("rotation_km_s").number()),
                peak(root.get("peaks").get("dynamic_pressure"), Unit.KILOPASCAL),
                peak(root.get("peaks").get("acceleration"), Unit.M_PER_S2));
    }

    private static Peak peak(Node node, Unit unit) {
        return new Peak(
                PlanValues.time(node), unit.toSi(node.get(unit.key("value")).number()));
    }
}
