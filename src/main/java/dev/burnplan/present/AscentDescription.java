package dev.burnplan.present;

import static dev.burnplan.present.Show.fixed;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.AscentPlan.Peak;
import dev.burnplan.plan.Milestone;

/** A flight from the ground: its events, its stages, its masses, its losses and its limits. */
record AscentDescription(AscentMission mission, Ascent ascent, SpaceEnvironment environment) {

    static void write(AscentPlan plan, SpaceEnvironment environment, Description.Builder out) {
        if (plan.ascent() != null) {
            AscentDescription flight = new AscentDescription(plan.mission(), plan.ascent(), environment);
            flight.writeResults(out);
            if (plan.budget() != null) {
                flight.writeBudget(plan.budget(), out);
            }
            out.table(flight.events()).table(flight.stages()).miss();
            new LimitsDescription(plan.limits(), plan::priceSentence, flight::date).write(out);
        }
    }

    private void writeResults(Description.Builder out) {
        String liftOff = ", at " + date(ascent.start().time()) + " UTC";
        out.result(new Fact("Lift-off", fixed(ascent.liftOffMass(), 2) + " kg", liftOff))
                .result(new Fact("Payload", fixed(ascent.payload(), 2) + " kg"))
                .result(new Fact("Final mass", fixed(ascent.finalMass(), 2) + " kg"))
                .result(new Fact(
                        "Flight", fixed(ascent.flightTime(), 1) + " s", ", to " + Dimension.SPEED.show(finalSpeed())));
        if (mission.earth().mu() > 0) {
            Elements orbit = Elements.of(ascent.end().state(), mission.earth().mu());
            String size = orbit.isClosed() ? " by " + altitude(orbit.apoapsis()) : "";
            String shape = orbit.isClosed() ? "" : " at periapsis, e = " + fixed(orbit.eccentricity(), 4);
            out.result(new Fact(
                    "Orbit",
                    altitude(orbit.periapsis()) + size + " km high",
                    shape + ", inclined " + Show.degrees(orbit.inclination(), 3) + " deg to EME2000's equator"));
        }
    }

    private void writeBudget(Budget budget, Description.Builder out) {
        out.result(Fact.remark(
                "Budget",
                fixed(ascent.idealDv(), 1) + " ideal - " + fixed(budget.gravity(), 1) + " gravity - "
                        + fixed(budget.drag(), 1) + " drag - " + fixed(budget.steering(), 1) + " steering "
                        + (budget.rotation() < 0 ? "- " : "+ ") + fixed(Math.abs(budget.rotation()), 1)
                        + " rotation = " + fixed(finalSpeed(), 1) + " m/s"));
        out.result(Fact.remark(
                "Peaks",
                peak(budget.dynamicPressure(), Dimension.PRESSURE) + "; "
                        + peak(budget.acceleration(), Dimension.ACCELERATION)));
        Table table = new Table("Δv budget", "The losses are those of the speed over the ground.");
        item(table, "Ideal, by the rocket equation", ascent.idealDv());
        item(table, "Gravity", -budget.gravity());
        item(table, "Drag", -budget.drag());
        item(table, "Steering", -budget.steering());
        item(table, "The Earth's rotation", budget.rotation());
        item(table, "Inertial speed at injection", finalSpeed());
        out.breakdown(table);
    }

    private static void item(Table table, String item, double speed) {
        table.row().text("Item", "", item).number("Speed", "m/s", fixed(speed, 1));
    }

    private Table events() {
        Table table = new Table("Events", "Speeds are inertial, and masses are those before any jettison.");
        for (Milestone event : Milestone.of(mission.rocket(), ascent)) {
            table.row()
                    .text("Event", "", event.what())
                    .number("Time", "s", elapsed(event.time()))
                    .number("Altitude", "km", altitude(event.state().position().getNorm()))
                    .number("Speed", "m/s", fixed(event.state().velocity().getNorm(), 1))
                    .number("Mass", "kg", fixed(event.mass(), 1));
        }
        return table;
    }

    private Table stages() {
        Table table = new Table("Stages", "A stage's Δv includes that of its boosters; its masses do not.");
        for (int k = 0; k < ascent.loads().size(); k++) {
            Stage stage = mission.rocket().stages().get(k);
            double load = ascent.loads().get(k);
            table.row()
                    .text("Stage", "", stage.name())
                    .number("Propellant", "kg", fixed(load, 1))
                    .number("Dry mass", "kg", fixed(stage.structure(load), 1))
                    .number("Unburnt", "kg", fixed(ascent.unburnt(k, stage), 1))
                    .number("Ideal Δv", "m/s", fixed(ascent.idealDv(k), 1))
                    .brief("Ideal dv");
        }
        return table;
    }

    private double finalSpeed() {
        return ascent.end().state().velocity().getNorm();
    }

    private String peak(Peak peak, Dimension dimension) {
        return dimension.show(peak.value()) + " at " + elapsed(peak.time()) + " s";
    }

    private String elapsed(double time) {
        return fixed(time - ascent.start().time(), 1);
    }

    private String altitude(double radius) {
        return Show.kilometres(radius - mission.earth().radius());
    }

    private String date(double time) {
        return Dates.show(mission.date(time), environment);
    }
}
