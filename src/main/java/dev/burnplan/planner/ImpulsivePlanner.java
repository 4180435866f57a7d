package dev.burnplan.planner;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Sky;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.search.Design;
import dev.burnplan.design.impulsive.search.ImpulsiveDesigner;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Status;
import dev.burnplan.verify.FullModel;
import dev.burnplan.verify.Reflyer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans a transfer, a geostationary positioning or a rendezvous. */
final class ImpulsivePlanner implements Model<ImpulsiveMission, ImpulsivePlan> {

    @Override
    public void check(ImpulsiveMission mission, Sky sky) {
        Scenario.of(mission, sky);
    }

    @Override
    public Reflight verify(ImpulsivePlan plan, Sky sky) {
        return plan.trajectory() == null
                ? new Reflight(Double.NaN, Double.NaN, List.of("the plan has no trajectory to fly"))
                : Reflyer.fly(plan.mission(), plan.trajectory(), sky);
    }

    @Override
    public Reflight verifyInFull(ImpulsivePlan plan, Sky sky) {
        return plan.trajectory() == null ? verify(plan, sky) : FullModel.fly(plan.mission(), plan.trajectory(), sky);
    }

    @Override
    public ImpulsivePlan plan(ImpulsiveMission mission, Sky sky, SearchOptions options) {
        return planFrom(List.of(), mission, sky, options);
    }

    @Override
    public ImpulsivePlan planNear(ImpulsivePlan neighbour, ImpulsiveMission mission, Sky sky, SearchOptions options) {
        return planFrom(Stream.ofNullable(neighbour.trajectory()).toList(), mission, sky, options);
    }

    static ImpulsivePlan planFrom(List<Trajectory> hints, ImpulsiveMission mission, Sky sky, SearchOptions options) {
        Design design = ImpulsiveDesigner.design(mission, sky, options, hints);
        Trajectory trajectory = design.trajectory();
        Reflight reflight = trajectory == null ? null : Reflyer.fly(mission, trajectory, sky);
        List<String> warnings = new ArrayList<>(mission.warnings());
        warnings.addAll(design.warnings());
        warnings.addAll(Cautions.about(mission, design));
        return new ImpulsivePlan(
                mission,
                verdict(mission, design, reflight),
                trajectory,
                reflight,
                design.evidence(),
                design.solver(),
                warnings);
    }

    static Verdict verdict(ImpulsiveMission mission, Design design, @Nullable Reflight reflight) {
        String searched = design.solver().cutShort() ? "the search was cut short, and found" : "the search found";
        if (reflight == null && design.trouble() != null) {
            return new Verdict(Status.INFEASIBLE, design.trouble());
        }
        if (reflight == null) {
            return new Verdict(
                    Status.INFEASIBLE,
                    searched + " no flight that reaches the goal within burns and the windows, even with every other"
                            + " limit relaxed; that is no proof that none exists");
        }
        Optional<Margin> furthest = design.evidence().limits().stream()
                .filter(Margin::isBroken)
                .max(Comparator.comparingDouble(margin -> relativeExcess(margin, mission.center())));
        if (!design.keepsLimits() && furthest.isPresent()) {
            return new Verdict(
                    Status.INFEASIBLE,
                    searched + " no plan that keeps every limit, which is no proof that none exists; in the nearest, "
                            + furthest.get().breach());
        }
        if (!reflight.passes()) {
            return new Verdict(
                    design.keepsLimits() ? Status.FAILED : Status.INFEASIBLE,
                    "in the re-flight, " + String.join("; ", reflight.faults()));
        }
        if (!design.keepsLimits()) {
            return new Verdict(Status.FEASIBLE, "the limits are kept, but the solver could not optimize within them");
        }
        return design.trouble() == null ? Verdict.OPTIMAL : new Verdict(Status.FEASIBLE, design.trouble());
    }

    /** An altitude is measured against the radius, as it is when the limits are relaxed. */
    private static double relativeExcess(Margin margin, Body center) {
        double datum = margin.limit().key().equals("limits.min_altitude") ? center.radius() : 0;
        return margin.limit().excess(margin.value())
                / Math.abs(datum + margin.limit().bound());
    }
}
