package dev.burnplan.cli.summary;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Encounter;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Trajectory;

/** The rows that the terminal shows for every plan in orbit. */
final class OrbitalSummary {

    private OrbitalSummary() {}

    /** Returns the warning that stands above a plan that must not be flown; for any other, nothing. */
    static String heading(OrbitalPlan plan) {
        return plan.verdict().isUsable() ? "" : "Not a plan to fly: see its status below.\n\n";
    }

    /** Adds the status, the search and the miss of the re-flight. */
    static void addVerdict(Table facts, OrbitalPlan plan) {
        PlanSummary.addVerdict(facts, plan);
        if (plan.reflight() != null) {
            PlanSummary.miss(plan.reflight()).ifPresent(miss -> facts.row("Re-flight", miss));
        }
    }

    /** Adds when and how a flight leaves and arrives. */
    static void addJourney(Table facts, OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        double wait = path.start().time();
        facts.row(
                "Wait",
                Dimension.DURATION.show(Math.abs(wait)) + (wait < 0 ? " before" : " after") + " the epoch, "
                        + Dates.show(mission.epoch(), environment));
        facts.row(
                "Flight",
                Dimension.DURATION.show(path.flightTime()) + ", to "
                        + Dates.show(mission.date(path.end().time()), environment));
        Launch.of(mission, path, environment)
                .ifPresent(launch -> facts.row(
                        "Launch",
                        "C3 " + Dimension.SPEED_SQUARED.show(launch.c3()) + ", declination "
                                + Cells.fixed(Math.toDegrees(launch.declination()), 2)
                                + " deg, right ascension "
                                + Cells.fixed(Math.toDegrees(launch.rightAscension()), 2) + " deg"));
        Encounter.of(mission, path, environment)
                .ifPresent(encounter -> facts.row(
                        "Arrival",
                        "at " + Dimension.SPEED.show(encounter.speed())
                                + distance(encounter.sunDistance(), "Sun")
                                + distance(encounter.earthDistance(), "Earth")));
    }

    private static String distance(double distance, String body) {
        return Double.isNaN(distance) ? "" : ", " + Dimension.LENGTH.show(distance) + " from the " + body;
    }
}
