package dev.burnplan.export.report;

import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.AscentPlan.Peak;
import dev.burnplan.verify.AscentPath;
import dev.burnplan.verify.AscentPath.Sample;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The histories of an ascent, drawn from its re-flight. */
final class AscentFigures {

    /** The chart of dynamic pressure ends where that has fallen to this fraction of its peak. */
    private static final double NEGLIGIBLE_PRESSURE = 0.002;

    private final AscentMission mission;
    private final Ascent ascent;
    private final List<Sample> samples;

    AscentFigures(AscentMission mission, Ascent ascent, AscentPath path) {
        this.mission = mission;
        this.ascent = ascent;
        samples = path.lasting(FlownPath.SHORTEST_ARC).stream()
                .flatMap(stretch -> stretch.samples().stream())
                .toList();
    }

    void addTo(Page page, Budget budget) {
        Figure altitude =
                new Figure("Altitude", Unit.KM, "Vertical lines mark the stagings; coasts are shaded.", samples);
        altitude.curve("Altitude", Sample::altitude)
                .limit(PathLimit.MIN_ALTITUDE)
                .limit(PathLimit.MAX_ALTITUDE)
                .addTo(page);
        new Figure("Speed", Unit.KM_PER_S, null, samples)
                .curve("Inertial", at -> at.state().velocity().getNorm())
                .curve("Over the ground", at -> at.airflow().getNorm())
                .addTo(page);
        if (budget.dynamicPressure().value() > 0) {
            new Figure(
                            "Dynamic pressure",
                            Unit.KILOPASCAL,
                            null,
                            inAtmosphere(budget.dynamicPressure().value()))
                    .curve("Dynamic pressure", Sample::dynamicPressure)
                    .limit(PathLimit.DYNAMIC_PRESSURE)
                    .peak(budget.dynamicPressure())
                    .addTo(page);
        }
        new Figure("Mass", Unit.TONNE, null, samples)
                .curve("Mass", Sample::mass)
                .addTo(page);
        new Figure("Acceleration", Unit.M_PER_S2, "Of thrust and drag together: what the payload feels.", samples)
                .curve("Acceleration", Sample::acceleration)
                .limit(PathLimit.ACCELERATION)
                .peak(budget.acceleration())
                .addTo(page);
        new Figure(
                        "Steering",
                        Unit.DEGREE,
                        "Pitch and climb are above the horizon. Nothing limits the angle of attack.",
                        samples)
                .curve("Pitch of the thrust", at -> at.elevation(at.thrust()))
                .curve("Climb over the ground", at -> at.elevation(at.flightDirection()))
                .curve("Angle of attack", Sample::angleOfAttack)
                .addTo(page);
    }

    private List<Sample> inAtmosphere(double peak) {
        int end = samples.size();
        while (end > 1 && samples.get(end - 1).dynamicPressure() < NEGLIGIBLE_PRESSURE * peak) {
            end--;
        }
        return samples.subList(0, end);
    }

    private double elapsed(double time) {
        return time - ascent.start().time();
    }

    /** One quantity over the time from lift-off. */
    private final class Figure {

        private final Unit unit;
        private final List<Sample> shown;
        private final Chart chart;

        Figure(String title, Unit unit, @Nullable String note, List<Sample> shown) {
            this.unit = unit;
            this.shown = shown;
            chart = new Chart(title, Axis.of("Time from lift-off", Unit.SECOND), Axis.of(title, unit), note).half();
            double end = shown.isEmpty()
                    ? ascent.start().time()
                    : shown.get(shown.size() - 1).time();
            int stage = 0;
            for (Ascent.Arc arc : ascent.arcs()) {
                if (arc.stage() > stage && arc.time() <= end) {
                    chart.event(elapsed(arc.time()), String.valueOf(arc.stage() + 1));
                }
                if (arc.isCoast() && arc.time() < end) {
                    chart.span(elapsed(arc.time()), elapsed(Math.min(end, arc.endTime())));
                }
                stage = arc.stage();
            }
        }

        Figure curve(String name, ToDoubleFunction<Sample> value) {
            chart.series(
                    name,
                    Chart.Style.LINE,
                    shown,
                    at -> elapsed(at.time()),
                    at -> unit.fromSi(value.applyAsDouble(at)));
            return this;
        }

        Figure limit(PathLimit limit) {
            Double bound = mission.limits().get(limit);
            if (bound != null) {
                chart.level(unit.fromSi(bound), "limits." + AscentMission.key(limit));
            }
            return this;
        }

        Figure peak(Peak peak) {
            chart.mark(
                    elapsed(peak.time()),
                    unit.fromSi(peak.value()),
                    unit.dimension().show(peak.value()));
            return this;
        }

        void addTo(Page page) {
            page.add(chart.block());
        }
    }
}
