package dev.burnplan.export.report;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.page.Table;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.Milestone;
import dev.burnplan.plan.Reflight;
import dev.burnplan.verify.AscentPath;

/** A flight from the ground: its masses, its events, its figures, where its speed went, and its limits. */
record AscentChapter(AscentPlan plan, Reflight reflight, SpaceEnvironment environment) implements Chapter {

    @Override
    public void facts(Page.Facts facts) {
        Ascent ascent = plan.ascent();
        if (ascent == null) {
            return;
        }
        AscentMission mission = plan.mission();
        facts.add("Payload", kg(ascent.payload()), "of a final mass of " + kg(ascent.finalMass()))
                .add(
                        "Lift-off",
                        kg(ascent.liftOffMass()),
                        Dates.show(mission.date(ascent.start().time()), environment) + " UTC")
                .add(
                        "Flight",
                        Show.fixed(ascent.flightTime(), 1) + " s",
                        "to "
                                + Dimension.SPEED.show(
                                        ascent.end().state().velocity().getNorm()));
        if (mission.earth().mu() > 0) {
            Elements orbit = Elements.of(ascent.end().state(), mission.earth().mu());
            String apoapsis = orbit.isClosed() ? altitude(orbit.apoapsis()) : "∞";
            facts.add(
                    "Orbit",
                    altitude(orbit.periapsis()) + " × " + apoapsis + " km",
                    "inclined " + Show.fixed(Unit.DEGREE.fromSi(orbit.inclination()), 3) + "° in EME2000");
        }
        if (wasFlown()) {
            facts.add(
                    "Re-flight misses by",
                    Show.digits(reflight.positionMiss(), 2) + " m",
                    "and " + Show.digits(reflight.velocityMiss(), 2) + " m/s");
        }
    }

    @Override
    public void blocks(Page page) {
        Ascent ascent = plan.ascent();
        Budget budget = plan.budget();
        if (ascent == null || budget == null) {
            return;
        }
        events(ascent).addTo(page);
        if (wasFlown()) {
            new AscentFigures(plan.mission(), ascent, AscentPath.of(plan.mission(), ascent, environment))
                    .addTo(page, budget);
        }
        budget(ascent, budget).addTo(page);
        stages(ascent).addTo(page);
        LimitsTable.of(plan, environment).addTo(page);
    }

    private boolean wasFlown() {
        return Double.isFinite(reflight.positionMiss());
    }

    private Table events(Ascent ascent) {
        Table table = new Table("Events", "Speeds are inertial, and masses are those before anything drops.");
        for (Milestone event : Milestone.of(plan.mission().rocket(), ascent)) {
            table.row()
                    .text("Event", "", event.what())
                    .number(
                            "Time",
                            "s",
                            Show.fixed(event.time() - ascent.start().time(), 1))
                    .number("Altitude", "km", altitude(event.state().position().getNorm()))
                    .number("Speed", "m/s", Show.fixed(event.state().velocity().getNorm(), 1))
                    .number("Mass", "kg", Show.fixed(event.mass(), 1));
        }
        return table;
    }

    private static Table budget(Ascent ascent, Budget budget) {
        Table table = new Table("Δv budget", "The losses are those of the speed over the ground.");
        line(table, "Ideal, by the rocket equation", ascent.idealDv());
        line(table, "Gravity", -budget.gravity());
        line(table, "Drag", -budget.drag());
        line(table, "Steering", -budget.steering());
        line(table, "The Earth's rotation", budget.rotation());
        line(
                table,
                "Inertial speed at injection",
                ascent.end().state().velocity().getNorm());
        return table;
    }

    private static void line(Table table, String item, double speed) {
        table.row().text("Item", "", item).number("Speed", "m/s", Show.fixed(speed, 1));
    }

    private Table stages(Ascent ascent) {
        Table table = new Table("Stages", "A stage's Δv includes that of its boosters; its masses do not.");
        for (int k = 0; k < ascent.loads().size(); k++) {
            Stage stage = plan.mission().rocket().stages().get(k);
            double load = ascent.loads().get(k);
            table.row()
                    .text("Stage", "", stage.name())
                    .number("Propellant", "kg", Show.fixed(load, 1))
                    .number("Dry mass", "kg", Show.fixed(stage.structure(load), 1))
                    .number("Unburnt", "kg", Show.fixed(ascent.unburnt(k, stage), 1))
                    .number("Ideal Δv", "m/s", Show.fixed(ascent.idealDv(k), 1));
        }
        return table;
    }

    private String altitude(double radius) {
        return Show.fixed(Unit.KM.fromSi(radius - plan.mission().earth().radius()), 1);
    }

    private static String kg(double mass) {
        return Show.fixed(mass, 1) + " kg";
    }
}
