package dev.burnplan.format.plan;

import static dev.burnplan.format.plan.Entries.map;
import static dev.burnplan.format.plan.Entries.requireSize;
import static dev.burnplan.format.plan.Entries.rows;
import static dev.burnplan.mission.Unit.KG;
import static dev.burnplan.mission.Unit.KILOPASCAL;
import static dev.burnplan.mission.Unit.KM_PER_S;
import static dev.burnplan.mission.Unit.M_PER_S2;
import static dev.burnplan.mission.Unit.NEWTON;
import static dev.burnplan.mission.Unit.SECOND;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Ascent.Arc;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.AscentPlan.Peak;
import dev.burnplan.plan.Milestone;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The flight of a rocket, from lift-off to injection. */
record AscentFlightEntry(
        @WriteOnly double objective,
        @In(KG) double payload,
        Moment.Point start,
        @WriteOnly Moment.Point end,
        @WriteOnly StateEntry.@Nullable Orbit orbit,
        @WriteOnly @In(SECOND) double flightTime,
        @WriteOnly @In(KM_PER_S) double totalDv,
        Losses budget,
        Peaks peaks,
        List<StageEntry> stages,
        @WriteOnly List<Event> events,
        List<ArcEntry> arcs) {

    /** Far above the optimizer's limit, and few enough to fly in seconds. */
    private static final int MAX_ARCS = 1000;

    record Losses(
            @In(KM_PER_S) double gravity,
            @In(KM_PER_S) double drag,
            @In(KM_PER_S) double steering,
            @In(KM_PER_S) double rotation) {}

    record Peaks(Pressure dynamicPressure, Acceleration acceleration) {}

    record Pressure(@In(SECOND) double t, @In(KILOPASCAL) double value) {}

    record Acceleration(@In(SECOND) double t, @In(M_PER_S2) double value) {}

    record StageEntry(
            @WriteOnly String name,
            @In(KG) double propellant,
            @WriteOnly @In(KG) double dryMass,
            @WriteOnly @In(KG) double unburnt,
            @WriteOnly @In(KM_PER_S) double dv) {

        static StageEntry of(Ascent ascent, int k, Stage stage) {
            double load = ascent.loads().get(k);
            return new StageEntry(
                    stage.name(), load, stage.structure(load), ascent.unburnt(k, stage), ascent.idealDv(k));
        }
    }

    record Event(String event, @Inline Moment.Point point) {}

    record ArcEntry(
            @Inline Moment at,
            int stage,
            @In(SECOND) double duration,
            double throttle,
            @In(NEWTON) double thrust,
            @In(KG) double mass,
            @In(KG) double propellant,
            Vector3D directionFrom,
            Vector3D directionTo,
            StateEntry end) {

        static ArcEntry of(Moment at, Arc arc) {
            return new ArcEntry(
                    at,
                    arc.stage(),
                    arc.duration(),
                    arc.throttle(),
                    arc.thrust(),
                    arc.mass(),
                    arc.propellant(),
                    arc.from(),
                    arc.to(),
                    StateEntry.of(arc.end()));
        }

        Arc toArc(int stages) {
            if (stage >= stages) {
                throw new Refusal(this, "stage", "expected a whole number from 0 to " + (stages - 1));
            }
            return new Arc(
                    stage,
                    at.t(),
                    duration,
                    throttle,
                    thrust,
                    mass,
                    propellant,
                    directionFrom,
                    directionTo,
                    end.toState());
        }
    }

    static AscentFlightEntry of(Ascent ascent, Budget budget, AscentMission mission, SpaceEnvironment environment) {
        DoubleFunction<Moment> at = time -> new Moment(time, environment.utc(mission.date(time)));
        Waypoint end = ascent.end();
        double mu = mission.earth().mu();
        return new AscentFlightEntry(
                ascent.objective(mission.objective()),
                ascent.payload(),
                at.apply(ascent.start().time()).with(ascent.start().state(), ascent.liftOffMass()),
                at.apply(end.time()).with(end.state(), ascent.finalMass()),
                mu == 0 ? null : StateEntry.Orbit.of(Elements.of(end.state(), mu)),
                ascent.flightTime(),
                ascent.idealDv(),
                new Losses(budget.gravity(), budget.drag(), budget.steering(), budget.rotation()),
                new Peaks(
                        new Pressure(
                                budget.dynamicPressure().time(),
                                budget.dynamicPressure().value()),
                        new Acceleration(
                                budget.acceleration().time(),
                                budget.acceleration().value())),
                rows(k -> StageEntry.of(ascent, k, mission.rocket().stages().get(k)), ascent.loads()),
                map(
                        Milestone.of(mission.rocket(), ascent),
                        event -> new Event(event.what(), at.apply(event.time()).with(event.state(), event.mass()))),
                map(ascent.arcs(), arc -> ArcEntry.of(at.apply(arc.time()), arc)));
    }

    Ascent toAscent(AscentMission mission) {
        if (arcs.isEmpty() || arcs.size() > MAX_ARCS) {
            throw new Refusal(arcs, "must list from 1 to " + MAX_ARCS + " arcs");
        }
        int count = mission.rocket().stages().size();
        List<Double> loads = map(requireSize(stages, count, "the mission's stages"), StageEntry::propellant);
        return new Ascent(start.toWaypoint(), payload, loads, map(arcs, arc -> arc.toArc(count)));
    }

    Budget toBudget() {
        Peak pressure = new Peak(peaks.dynamicPressure.t, peaks.dynamicPressure.value);
        Peak acceleration = new Peak(peaks.acceleration.t, peaks.acceleration.value);
        return new Budget(budget.gravity, budget.drag, budget.steering, budget.rotation, pressure, acceleration);
    }
}
