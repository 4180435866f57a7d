package dev.burnplan.present;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.AveragedOrbit;
import dev.burnplan.plan.Encounter;
import dev.burnplan.plan.EntryPoint;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.List;

/** A flight about a body, whatever propels it: its steps, its totals, its ends and the evidence of its optimality. */
record OrbitalDescription(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {

    static void write(OrbitalPlan plan, SpaceEnvironment environment, Description.Builder out) {
        if (plan.trajectory() != null) {
            new OrbitalDescription(plan.mission(), plan.trajectory(), environment).write(plan.evidence(), out);
        }
    }

    private void write(Evidence evidence, Description.Builder out) {
        new StepTables(mission, path, environment).all().forEach(out::table);
        out.result(total());
        if (!Double.isNaN(evidence.impulsiveDv())) {
            out.result(new Fact(
                    "Loss",
                    Show.fixed(path.totalDv() - evidence.impulsiveDv(), 2) + " m/s",
                    " against impulses, which cost " + Dimension.SPEED.show(evidence.impulsiveDv())));
        }
        if (mission instanceof LowThrustMission engine) {
            out.result(thrust(engine));
        }
        ends(out);
        if (path.steps().stream().anyMatch(ThrustArc.class::isInstance) && !AveragedOrbit.isAimedAt(mission)) {
            // The table of burns gives the orbit after each, but that of engine runs does not.
            out.result(finalOrbit());
        }
        out.miss();
        if (evidence.primer() != null) {
            out.evidence(primer(evidence.primer()));
        }
        new LimitsDescription(
                        evidence.limits(), margin -> margin.priceSentence(mission.objectiveDimension()), this::date)
                .write(out);
        out.alternatives(alternatives(evidence.alternatives()));
    }

    private Fact total() {
        Spacecraft craft = mission.spacecraft();
        Double propellant = craft == null ? null : craft.propellant(0, path.totalDv());
        String rest = "";
        if (path.steps().isEmpty()) {
            rest = ": no burn is needed";
        } else if (craft != null && propellant != null) {
            rest = ", which burns " + Dimension.MASS.show(propellant) + " and leaves "
                    + Dimension.MASS.show(craft.mass() - propellant);
        }
        return new Fact("Total", Dimension.SPEED.show(path.totalDv()), rest);
    }

    private Fact thrust(LowThrustMission engine) {
        return path.arcs().isEmpty()
                ? new Fact("Thrust", "none", ": the engine is not needed")
                : new Fact(
                        "Thrust",
                        "for " + Dimension.DURATION.show(path.thrustTime()),
                        ", in " + Show.count(path.arcs().size(), "segment") + " of constant "
                                + engine.thrustFrame().key() + " thrust");
    }

    private void ends(Description.Builder out) {
        double start = path.start().time();
        // A solver meets a fixed time only to its tolerance.
        double wait = Math.rint(start * 1000) / 1000;
        out.result(new Fact(
                "Wait",
                Dimension.DURATION.show(Math.abs(wait)),
                (wait < 0 ? " before" : " after") + " the epoch, " + date(0)));
        out.result(new Fact(
                "Flight",
                Dimension.DURATION.show(path.flightTime()),
                ", from " + date(start) + " to " + date(path.end().time()) + " UTC"));
        Launch.of(mission, path, environment)
                .ifPresent(launch -> out.result(new Fact(
                        "Launch",
                        "C3 " + Dimension.SPEED_SQUARED.show(launch.c3()),
                        ", declination " + Show.degrees(launch.declination(), 2) + " deg, right ascension "
                                + Show.degrees(launch.rightAscension(), 2) + " deg")));
        EntryPoint.of(mission, path, environment).ifPresent(entry -> out.result(entry(entry)));
        Encounter.of(mission, path, environment)
                .ifPresent(encounter -> out.result(new Fact(
                        "Arrival",
                        "at " + Dimension.SPEED.show(encounter.speed()),
                        distance(encounter.sunDistance(), "Sun") + distance(encounter.earthDistance(), "Earth"))));
    }

    private static Fact entry(EntryPoint entry) {
        return new Fact(
                "Entry",
                "at " + Dimension.SPEED.show(entry.speed()) + " and " + Show.degrees(entry.flightPathAngle(), 3)
                        + " deg",
                ", inertial, at an altitude of " + Show.kilometres(entry.altitude()) + " km"
                        + (Double.isNaN(entry.latitude())
                                ? ""
                                : " over " + Show.degrees(Math.abs(entry.latitude()), 3)
                                        + (entry.latitude() < 0 ? " S, " : " N, ")
                                        + Show.degrees(Math.abs(entry.longitude()), 3)
                                        + (entry.longitude() < 0 ? " W" : " E")));
    }

    private static String distance(double distance, String body) {
        return Double.isNaN(distance) ? "" : ", " + Dimension.LENGTH.show(distance) + " from the " + body;
    }

    private Fact finalOrbit() {
        Elements orbit = Elements.of(path.end().state(), mission.center().mu());
        return new Fact(
                "Final orbit",
                "periapsis " + Dimension.LENGTH.show(orbit.periapsis()),
                " from the centre, e " + Show.fixed(orbit.eccentricity(), 5) + ", i "
                        + Show.degrees(orbit.inclination(), 3) + " deg");
    }

    private Fact primer(Primer primer) {
        if (primer.lawdenHolds()) {
            return Fact.remark("Primer", "Lawden's conditions hold: no small extra burn would help");
        }
        Integer most = mission instanceof ImpulsiveMission impulsive
                ? impulsive.burns().most()
                : null;
        return Fact.remark(
                "Primer",
                "peaks at " + Show.fixed(primer.peak().size(), 3) + " on "
                        + date(primer.peak().time())
                        + ": one more burn would help, but "
                        + (most != null && path.maneuvers().size() >= most
                                ? "the limit on burns forbids it"
                                : "none found saves enough"));
    }

    private Table alternatives(List<Trajectory> others) {
        boolean isSequenceFree = mission instanceof ImpulsiveMission impulsive
                && impulsive.via() != null
                && impulsive.via().most() != null;
        Table table = new Table(
                isSequenceFree ? "Other sequences" : "Other local optima",
                "The search found these too. They have not been flown again.",
                Table.Rows.SORTABLE);
        for (Trajectory other : others) {
            table.row();
            if (isSequenceFree) {
                table.text("Assists", "", other.sequence());
            }
            table.text("Depart", "UTC", date(other.start().time()))
                    .text("Arrive", "UTC", date(other.end().time()))
                    .number("Burns", "", String.valueOf(other.maneuvers().size()))
                    .number("Total Δv", "m/s", Show.fixed(other.totalDv(), 2))
                    .brief("Total")
                    .number("Above this plan", "m/s", Show.fixed(other.totalDv() - path.totalDv(), 2));
        }
        return table;
    }

    private String date(double time) {
        return Dates.show(mission.date(time), environment);
    }
}
