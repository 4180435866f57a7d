package dev.burnplan.format.plan;

import static dev.burnplan.format.plan.Entries.map;
import static dev.burnplan.mission.Unit.DEGREE;
import static dev.burnplan.mission.Unit.KG;
import static dev.burnplan.mission.Unit.KM;
import static dev.burnplan.mission.Unit.KM2_PER_S2;
import static dev.burnplan.mission.Unit.KM_PER_S;
import static dev.burnplan.mission.Unit.SECOND;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.format.plan.StepEntries.BurnEntry;
import dev.burnplan.format.plan.StepEntries.FlybyEntry;
import dev.burnplan.format.plan.StepEntries.SegmentEntry;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Encounter;
import dev.burnplan.plan.EntryPoint;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan's trajectory, or an alternative to it. The objective is in the unit of its dimension. */
record TrajectoryEntry(
        Moment.Point start,
        List<BurnEntry> burns,
        List<FlybyEntry> flybys,
        List<SegmentEntry> segments,
        Moment.Point end,
        @WriteOnly @In(KM_PER_S) double totalDv,
        @WriteOnly @In(KG) @Nullable Double propellant,
        @WriteOnly double objective,
        @WriteOnly double waitS,
        @WriteOnly @In(SECOND) double flightTime,
        @In(KM_PER_S) double arrivalSpeed,
        @WriteOnly @Nullable LaunchEntry launch,
        @WriteOnly @Nullable EncounterEntry encounter,
        @WriteOnly @Nullable AtmosphericEntry entry) {

    record LaunchEntry(
            @In(KM2_PER_S2) double c3,
            @In(DEGREE) double declination,
            @In(DEGREE) double rightAscension) {}

    record EncounterEntry(
            @In(KM) double sunDistance, @In(KM) double earthDistance) {}

    record AtmosphericEntry(
            @In(KM) double altitude,
            @In(KM_PER_S) double speed,
            @In(DEGREE) double flightPathAngle,
            @In(DEGREE) double latitude,
            @In(DEGREE) double longitude,
            @In(KM_PER_S) double relativeSpeed,
            @In(DEGREE) double relativeFlightPathAngle) {

        static AtmosphericEntry of(EntryPoint point) {
            return new AtmosphericEntry(
                    point.altitude(),
                    point.speed(),
                    point.flightPathAngle(),
                    point.latitude(),
                    point.longitude(),
                    point.relativeSpeed(),
                    point.relativeFlightPathAngle());
        }
    }

    static TrajectoryEntry of(Trajectory path, OrbitalMission mission, SpaceEnvironment environment) {
        StepEntries steps = new StepEntries(path, mission, environment);
        return new TrajectoryEntry(
                steps.point(path.start(), 0),
                map(path.burns(), steps::burn),
                map(path.flybys(), steps::flyby),
                path.finiteBurns().isEmpty()
                        ? map(path.arcs(), steps::arc)
                        : map(path.finiteBurns(), steps::finiteBurn),
                steps.point(path.end(), path.totalDv()),
                path.totalDv(),
                steps.propellant(0, path.totalDv()),
                Unit.of(mission.objectiveDimension()).get(0).fromSi(path.objective(mission)),
                path.start().time(),
                path.flightTime(),
                path.arrivalSpeed(),
                Launch.of(mission, path, environment)
                        .map(it -> new LaunchEntry(it.c3(), it.declination(), it.rightAscension()))
                        .orElse(null),
                Encounter.of(mission, path, environment)
                        .map(it -> new EncounterEntry(it.sunDistance(), it.earthDistance()))
                        .orElse(null),
                EntryPoint.of(mission, path, environment)
                        .map(AtmosphericEntry::of)
                        .orElse(null));
    }

    Trajectory toTrajectory(OrbitalMission mission) {
        Trajectory path =
                Trajectory.of(start.toWaypoint(), map(burns, BurnEntry::toBurn), end.toWaypoint(), arrivalSpeed);
        return mission instanceof LowThrustMission
                ? path.with(map(segments, segment -> segment.toArc(mission)))
                : path.with(map(segments, segment -> segment.toFiniteBurn(mission)))
                        .with(map(flybys, FlybyEntry::toFlyby));
    }
}
