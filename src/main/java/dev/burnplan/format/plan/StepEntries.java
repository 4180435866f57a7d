package dev.burnplan.format.plan;

import static dev.burnplan.mission.Unit.DEGREE;
import static dev.burnplan.mission.Unit.KG;
import static dev.burnplan.mission.Unit.KM;
import static dev.burnplan.mission.Unit.KM_PER_S;
import static dev.burnplan.mission.Unit.NEWTON;
import static dev.burnplan.mission.Unit.SECOND;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.AveragedOrbit;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Station;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** The entries of a trajectory's steps, and what makes them. */
final class StepEntries {

    record BurnEntry(
            @Inline Moment at,
            @WriteOnly @In(SECOND) double engineTime,
            @In(KM_PER_S) Vector3D dv,
            @In(KM_PER_S) double cost,
            @WriteOnly @In(KM_PER_S) Vector3D dvRtn,
            @WriteOnly @In(KG) @Nullable Double propellant,
            StateEntry before,
            @WriteOnly @Inline Outcome outcome) {

        Burn toBurn() {
            return new Burn(at.t(), before.toState(), dv, cost);
        }
    }

    /** A thrust arc. The nullable keys are those that it has as a finite burn. */
    record SegmentEntry(
            @Inline Moment at,
            @In(SECOND) double duration,
            @In(NEWTON) Vector3D thrust,
            ThrustFrame frame,
            @In(KG) double mass,
            @Nullable StateEntry after,
            @WriteOnly @In(KM_PER_S) @Nullable Vector3D dv,
            @WriteOnly @In(KM_PER_S) double cost,
            @WriteOnly @In(KM_PER_S) @Nullable Vector3D dvRtn,
            @WriteOnly @In(KG) @Nullable Double propellant,
            @Nullable StateEntry before,
            @WriteOnly @Inline @Nullable Outcome outcome) {

        ThrustArc toArc(OrbitalMission mission) {
            Spacecraft craft = mission.spacecraft();
            if (craft == null || craft.exhaustSpeed() == null) {
                throw new Refusal(this, "needs an engine, which the plan's mission does not have");
            } else if (duration <= 0 || mass <= 0) {
                throw new Refusal(this, duration <= 0 ? "duration_s" : "mass_kg", "must be greater than zero");
            }
            ThrustArc arc = new ThrustArc(at.t(), duration, thrust, frame, mass, craft.exhaustSpeed());
            if (!(arc.propellant() > 0 && arc.propellant() < mass)) {
                throw new Refusal(this, "must burn some of the spacecraft's mass, and not all of it");
            }
            return arc;
        }

        FiniteBurn toFiniteBurn(OrbitalMission mission) {
            if (frame != ThrustFrame.INERTIAL) {
                throw new Refusal(this, "frame", "a finite burn keeps its direction; write inertial");
            } else if (before == null || after == null) {
                throw Refusal.missing(this, before == null ? "before" : "after");
            }
            return new FiniteBurn(toArc(mission), before.toState(), after.toState());
        }
    }

    /** Where a burn leaves the spacecraft. The numbers are NaN unless the mission ends at a geostationary slot. */
    record Outcome(
            StateEntry.Orbit orbitAfter,
            StateEntry.@Nullable Mean meanOrbitAfter,
            @In(DEGREE) double longitude,
            @In(DEGREE) double cutoffLongitude,
            double driftDegD) {}

    record FlybyEntry(
            @Inline Moment at,
            Body body,
            @In(KM_PER_S) Vector3D dv,
            @WriteOnly @In(KM) double altitude,
            @WriteOnly @In(KM_PER_S) double cost,
            @WriteOnly @In(KM_PER_S) double vinf,
            @WriteOnly @In(DEGREE) double turn,
            @WriteOnly @In(KM) double bDotT,
            @WriteOnly @In(KM) double bDotR,
            @In(KM_PER_S) Vector3D vinfIn,
            StateEntry before) {

        Flyby toFlyby() {
            return new Flyby(at.t(), body, before.toState(), dv, vinfIn);
        }
    }

    private final Trajectory path;
    private final OrbitalMission mission;
    private final SpaceEnvironment environment;

    StepEntries(Trajectory path, OrbitalMission mission, SpaceEnvironment environment) {
        this.path = path;
        this.mission = mission;
        this.environment = environment;
    }

    Moment.Point point(Waypoint point, double spent) {
        Spacecraft craft = mission.spacecraft();
        return at(point.time())
                .with(point.state(), craft == null ? null : craft.massAfter(spent), mean(point.time(), point.state()));
    }

    BurnEntry burn(Burn burn) {
        double spent = spentBefore(burn);
        double engineTime =
                mission instanceof ImpulsiveMission impulsive && impulsive.burnModel() == BurnModel.IMPULSIVE
                        ? impulsive.burnTime(spent, burn.cost())
                        : Double.NaN;
        return new BurnEntry(
                at(burn.time()),
                engineTime,
                burn.deltaV(),
                burn.cost(),
                burn.rtn(),
                propellant(spent, burn.cost()),
                StateEntry.of(burn.before()),
                outcome(burn));
    }

    SegmentEntry finiteBurn(FiniteBurn burn) {
        return segment(burn.arc(), burn);
    }

    SegmentEntry arc(ThrustArc arc) {
        return segment(arc, null);
    }

    private SegmentEntry segment(ThrustArc arc, @Nullable FiniteBurn burn) {
        return new SegmentEntry(
                at(arc.time()),
                arc.duration(),
                arc.thrust(),
                arc.frame(),
                arc.mass(),
                burn == null ? null : StateEntry.of(burn.after()),
                burn == null ? null : burn.deltaV(),
                arc.deltaV(),
                burn == null ? null : burn.rtn(),
                burn == null ? Double.valueOf(arc.propellant()) : propellant(spentBefore(burn), burn.cost()),
                burn == null ? null : StateEntry.of(burn.before()),
                burn == null ? null : outcome(burn));
    }

    FlybyEntry flyby(Flyby flyby) {
        return new FlybyEntry(
                at(flyby.time()),
                flyby.body(),
                flyby.deltaV(),
                flyby.altitude(),
                flyby.cost(),
                flyby.excessSpeed(),
                flyby.turn(),
                flyby.aim().alongT(),
                flyby.aim().alongR(),
                flyby.excess(),
                StateEntry.of(flyby.before()));
    }

    @Nullable
    Double propellant(double spent, double cost) {
        Spacecraft craft = mission.spacecraft();
        return craft == null ? null : craft.propellant(spent, cost);
    }

    private Outcome outcome(Maneuver burn) {
        Station station =
                Station.of(mission, path, burn, environment).orElse(new Station(Double.NaN, Double.NaN, Double.NaN));
        return new Outcome(
                StateEntry.Orbit.of(Elements.of(burn.after(), mission.center().mu())),
                mean(burn.end(), burn.after()),
                station.longitude(),
                burn instanceof FiniteBurn ? station.cutoffLongitude() : Double.NaN,
                DEGREE.fromSi(station.drift() * Constants.JULIAN_DAY));
    }

    private StateEntry.@Nullable Mean mean(double time, State state) {
        return StateEntry.Mean.of(AveragedOrbit.of(mission, path, time, state, environment));
    }

    private double spentBefore(Maneuver burn) {
        return path.spentBefore(path.maneuvers().indexOf(burn));
    }

    private Moment at(double time) {
        return new Moment(time, environment.utc(mission.date(time)));
    }
}
