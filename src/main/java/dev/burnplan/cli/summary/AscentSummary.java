package dev.burnplan.cli.summary;

import static dev.burnplan.cli.summary.Cells.fixed;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.AscentPlan.Peak;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Milestone;
import java.util.Optional;

/** The plan of an ascent as the terminal shows it. */
final class AscentSummary {

    private final AscentMission mission;
    private final Ascent ascent;

    private AscentSummary(AscentMission mission, Ascent ascent) {
        this.mission = mission;
        this.ascent = ascent;
    }

    static String of(AscentPlan plan, SpaceEnvironment environment) {
        if (plan.ascent() == null || plan.budget() == null) {
            return PlanSummary.addVerdict(Table.labelled(), plan).toString();
        }
        AscentSummary summary = new AscentSummary(plan.mission(), plan.ascent());
        Table facts = PlanSummary.addVerdict(summary.facts(plan.budget(), environment), plan);
        Optional.ofNullable(plan.reflight()).flatMap(PlanSummary::miss).ifPresent(miss -> facts.row("Re-flight", miss));
        String label = "Prices";
        for (Margin margin : plan.limits()) {
            if (margin.binds()) {
                facts.row(label, plan.priceSentence(margin));
                label = "";
            }
        }
        return summary.events() + "\n" + summary.stages() + "\n" + facts;
    }

    private Table events() {
        Table table =
                new Table(1).row("Event", "Time", "Altitude", "Speed", "Mass").row("", "s", "km", "m/s", "kg");
        for (Milestone event : Milestone.of(mission.rocket(), ascent)) {
            table.row(
                    event.what(),
                    fixed(event.time() - ascent.start().time(), 1),
                    fixed(altitude(event.state().position().getNorm()), 1),
                    fixed(event.state().velocity().getNorm(), 1),
                    fixed(event.mass(), 1));
        }
        return table;
    }

    private Table stages() {
        Table table = new Table(1)
                .row("Stage", "Propellant", "Dry mass", "Unburnt", "Ideal dv")
                .row("", "kg", "kg", "kg", "m/s");
        for (int k = 0; k < ascent.loads().size(); k++) {
            Stage stage = mission.rocket().stages().get(k);
            double load = ascent.loads().get(k);
            table.row(
                    stage.name(),
                    fixed(load, 1),
                    fixed(stage.structure(load), 1),
                    fixed(ascent.unburnt(k, stage), 1),
                    fixed(ascent.idealDv(k), 1));
        }
        return table;
    }

    private Table facts(Budget budget, SpaceEnvironment environment) {
        Table facts = Table.labelled()
                .row(
                        "Lift-off",
                        fixed(ascent.liftOffMass(), 2) + " kg, at "
                                + Dates.show(mission.date(ascent.start().time()), environment))
                .row("Payload", fixed(ascent.payload(), 2) + " kg")
                .row("Final mass", fixed(ascent.finalMass(), 2) + " kg");
        if (mission.earth().mu() > 0) {
            Elements orbit = Elements.of(ascent.end().state(), mission.earth().mu());
            String size = orbit.isClosed()
                    ? " by " + fixed(altitude(orbit.apoapsis()), 1) + " km high"
                    : " km high at periapsis, e = " + fixed(orbit.eccentricity(), 4);
            facts.row(
                    "Orbit",
                    fixed(altitude(orbit.periapsis()), 1) + size + ", inclined "
                            + fixed(Unit.DEGREE.fromSi(orbit.inclination()), 3) + " deg to EME2000's equator");
        }
        return facts.row(
                        "Budget",
                        fixed(ascent.idealDv(), 1) + " ideal - " + fixed(budget.gravity(), 1) + " gravity - "
                                + fixed(budget.drag(), 1) + " drag - " + fixed(budget.steering(), 1) + " steering "
                                + (budget.rotation() < 0 ? "- " : "+ ") + fixed(Math.abs(budget.rotation()), 1)
                                + " rotation = "
                                + fixed(ascent.end().state().velocity().getNorm(), 1) + " m/s")
                .row(
                        "Peaks",
                        peak(budget.dynamicPressure(), Dimension.PRESSURE) + "; "
                                + peak(budget.acceleration(), Dimension.ACCELERATION));
    }

    private String peak(Peak peak, Dimension dimension) {
        return dimension.show(peak.value()) + " at "
                + fixed(peak.time() - ascent.start().time(), 1) + " s";
    }

    private double altitude(double radius) {
        return Unit.KM.fromSi(radius - mission.earth().radius());
    }
}
