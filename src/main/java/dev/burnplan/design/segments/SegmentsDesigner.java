package dev.burnplan.design.segments;

import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.segments.ProfileTranscription.Profile;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.SegmentsPlan.Leg;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the fastest profile. The problem is convex, so one local solve is the whole search. */
public final class SegmentsDesigner {

    /**
     * A profile, which is no plan until it has been checked.
     *
     * @param legs none if no profile gets to the end
     * @param trouble why there are none, or why they are not shown to be optimal; null if they are
     * @param solution null if there was nothing to solve
     */
    public record Design(
            List<Leg> legs,
            List<Margin> limits,
            @Nullable String trouble,
            @Nullable Solution solution) {}

    private SegmentsDesigner() {}

    public static Design design(SegmentsMission mission, SearchContext context) {
        Corridor corridor = new Corridor(mission);
        if (corridor.obstacle() != null) {
            return new Design(List.of(), List.of(), corridor.obstacle(), null);
        }
        ProfileTranscription transcription = new ProfileTranscription(mission, corridor);
        PhaseProblem problem = new PhaseProblem(transcription);
        Solution solution = problem.variables().isEmpty() ? null : context.solve(problem);
        Profile profile = solution == null
                ? transcription.initial()
                : transcription.at(solution.x()).orElseThrow();
        return new Design(
                profile.legs(),
                problem.margins(profile, solution),
                solution == null || solution.stop() == Solution.Stop.OPTIMAL ? null : solution.detail(),
                solution);
    }
}
