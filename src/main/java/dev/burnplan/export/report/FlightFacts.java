package dev.burnplan.export.report;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Encounter;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;

/** The facts that any flight about a body has, whatever propels it. */
final class FlightFacts {

    private FlightFacts() {}

    /** Adds the total, with a few words on how it is given, the flight time, the miss, the propellant and the ends. */
    static void add(
            Page.Facts facts,
            OrbitalMission mission,
            Trajectory path,
            String given,
            Reflight reflight,
            SpaceEnvironment environment) {
        facts.add("Total Δv", Dimension.SPEED.show(path.totalDv()), given)
                .add(
                        "Flight time",
                        Dimension.DURATION.show(path.flightTime()),
                        "from " + Dates.show(mission.date(path.start().time()), environment) + " UTC");
        if (Double.isFinite(reflight.positionMiss() + reflight.velocityMiss())) {
            facts.add(
                    "Miss in the re-flight",
                    reflight.positionMiss() < 1e-3
                            ? "under 1 mm"
                            : Dimension.LENGTH.show(Show.rounded(reflight.positionMiss(), 3)),
                    "and " + Show.digits(reflight.velocityMiss(), 2) + " m/s, flown by Orekit");
        }
        Spacecraft craft = mission.spacecraft();
        Double propellant = craft == null ? null : craft.propellant(0, path.totalDv());
        if (craft != null && propellant != null) {
            facts.add(
                    "Propellant",
                    Dimension.MASS.show(propellant),
                    "leaves " + Dimension.MASS.show(craft.mass() - propellant));
        }
        Launch.of(mission, path, environment)
                .ifPresent(launch -> facts.add(
                        "Launch C3",
                        Show.fixed(Unit.KM2_PER_S2.fromSi(launch.c3()), 3) + " km²/s²",
                        "declination " + Show.degrees(launch.declination(), 1) + "°, right asc. "
                                + Show.degrees(launch.rightAscension(), 1) + "°"));
        Encounter.of(mission, path, environment)
                .ifPresent(encounter -> facts.add(
                        "Arrival speed",
                        Dimension.SPEED.show(encounter.speed()),
                        "on " + Dates.show(mission.date(path.end().time()), environment) + " UTC"));
    }
}
