package dev.burnplan.format.orbital;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.parts.Margins;
import dev.burnplan.format.parts.ReflightFormat;
import dev.burnplan.format.parts.StateWriter;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Encounter;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.Station;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** Writes the keys that only a plan in orbit has. */
public final class OrbitalPlanWriter {

    private final OrbitalMission mission;
    private final SpaceEnvironment environment;

    private OrbitalPlanWriter(OrbitalMission mission, SpaceEnvironment environment) {
        this.mission = mission;
        this.environment = environment;
    }

    public static Json write(OrbitalPlan plan, SpaceEnvironment environment) {
        return new OrbitalPlanWriter(plan.mission(), environment).plan(plan);
    }

    private Json plan(OrbitalPlan plan) {
        Json json = StateWriter.frame(mission.frame()).put("epoch", Dates.exact(mission.epoch(), environment));
        if (plan.trajectory() != null) {
            double impulsive = plan.evidence().impulsiveDv();
            json.putAll(trajectory(plan.trajectory()))
                    .put("impulsive_dv_km_s", Unit.KM_PER_S.fromSi(impulsive))
                    .put(
                            "finite_burn_loss_km_s",
                            Unit.KM_PER_S.fromSi(plan.trajectory().totalDv() - impulsive));
        }
        Primer primer = plan.evidence().primer();
        return json.put("reflight", plan.reflight() == null ? null : ReflightFormat.write(plan.reflight()))
                .put("limits", Margins.write(plan.evidence().limits(), mission.objectiveDimension()))
                .put("primer", primer == null ? null : primer(primer))
                .put(
                        "alternatives",
                        plan.evidence().alternatives().stream()
                                .map(this::trajectory)
                                .toList());
    }

    private Json trajectory(Trajectory path) {
        List<Json> burns = new ArrayList<>();
        List<Json> segments = new ArrayList<>();
        for (Maneuver burn : path.maneuvers()) {
            Json written = burn(path, burn, path.spentBefore(burns.size() + segments.size()));
            (burn instanceof FiniteBurn ? segments : burns).add(written);
        }
        if (path.finiteBurns().isEmpty()) {
            path.arcs().forEach(arc -> segments.add(segment(arc)));
        }
        Json json = new Json()
                .put("start", waypoint(path.start(), 0))
                .put("burns", burns)
                .put(
                        "flybys",
                        path.flybys().stream()
                                .map(flyby -> moment(flyby.time()).putAll(ViaFormat.write(flyby)))
                                .toList())
                .put("segments", segments)
                .put("end", waypoint(path.end(), path.totalDv()))
                .put("total_dv_km_s", Unit.KM_PER_S.fromSi(path.totalDv()))
                .put("propellant_kg", propellant(0, path.totalDv()))
                .put("objective", Unit.of(mission.objectiveDimension()).get(0).fromSi(path.objective(mission)))
                .put("wait_s", path.start().time())
                .put("flight_time_s", path.flightTime())
                .put("arrival_speed_km_s", Unit.KM_PER_S.fromSi(path.arrivalSpeed()));
        Launch.of(mission, path, environment)
                .ifPresent(launch -> json.put(
                        "launch",
                        new Json()
                                .put("c3_km2_s2", Unit.KM2_PER_S2.fromSi(launch.c3()))
                                .put("declination_deg", Unit.DEGREE.fromSi(launch.declination()))
                                .put("right_ascension_deg", Unit.DEGREE.fromSi(launch.rightAscension()))));
        Encounter.of(mission, path, environment)
                .ifPresent(encounter -> json.put(
                        "encounter",
                        new Json()
                                .put("sun_distance_km", Unit.KM.fromSi(encounter.sunDistance()))
                                .put("earth_distance_km", Unit.KM.fromSi(encounter.earthDistance()))));
        return json;
    }

    private Json waypoint(Trajectory.Waypoint point, double spent) {
        return moment(point.time()).putAll(StateWriter.vectors(point.state())).put("mass_kg", massAfter(spent));
    }

    private Json burn(Trajectory path, Maneuver burn, double spent) {
        Json json = moment(burn.time());
        if (burn instanceof FiniteBurn finite) {
            json.putAll(thrust(finite.arc())).put("after", StateWriter.vectors(finite.after()));
        } else if (mission instanceof ImpulsiveMission impulsive && impulsive.burnModel() == BurnModel.IMPULSIVE) {
            json.put("engine_time_s", impulsive.burnTime(spent, burn.cost()));
        }
        json.put("dv_km_s", Unit.KM_PER_S.fromSi(burn.deltaV()))
                .put("cost_km_s", Unit.KM_PER_S.fromSi(burn.cost()))
                .put("dv_rtn_km_s", Unit.KM_PER_S.fromSi(burn.rtn()))
                .put("propellant_kg", propellant(spent, burn.cost()))
                .put("before", StateWriter.vectors(burn.before()))
                .put(
                        "orbit_after",
                        StateWriter.elements(
                                Elements.of(burn.after(), mission.center().mu())));
        Station.of(mission, path, burn, environment)
                .ifPresent(station -> json.put("longitude_deg", Unit.DEGREE.fromSi(station.longitude()))
                        .put(
                                "cutoff_longitude_deg",
                                burn instanceof FiniteBurn ? Unit.DEGREE.fromSi(station.cutoffLongitude()) : Double.NaN)
                        .put("drift_deg_d", Unit.DEGREE.fromSi(station.drift() * Constants.JULIAN_DAY)));
        return json;
    }

    private Json segment(ThrustArc arc) {
        return moment(arc.time())
                .putAll(thrust(arc))
                .put("cost_km_s", Unit.KM_PER_S.fromSi(arc.deltaV()))
                .put("propellant_kg", arc.propellant());
    }

    private static Json thrust(ThrustArc arc) {
        return new Json()
                .put("duration_s", arc.duration())
                .put("thrust_n", Unit.NEWTON.fromSi(arc.thrust()))
                .put("frame", arc.frame().key())
                .put("mass_kg", arc.mass());
    }

    private Json moment(double time) {
        return new Json().put("t_s", time).put("utc", environment.utc(mission.date(time)));
    }

    private @Nullable Double massAfter(double spent) {
        Spacecraft craft = mission.spacecraft();
        return craft == null ? null : craft.massAfter(spent);
    }

    private @Nullable Double propellant(double spent, double cost) {
        Spacecraft craft = mission.spacecraft();
        return craft == null ? null : craft.propellant(spent, cost);
    }

    private static Json primer(Primer primer) {
        return new Json()
                .put("lawden_holds", primer.lawdenHolds())
                .put("peak", primer.peak().size())
                .put("peak_t_s", primer.peak().time())
                .put("t_s", primer.history().stream().map(Primer.Sample::time).toList())
                .put("size", primer.history().stream().map(Primer.Sample::size).toList());
    }
}
