package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds the firings that keep the letter of a mission and that nobody would fly. */
final class NeedlessFirings {

    /** A coast below this many radians of orbit is none: ten seconds in a low orbit. */
    private static final double NO_COAST = 0.01;

    /** A main engine spends much of a firing of fewer seconds than this in starting and stopping. */
    private static final double BRIEF = 10;

    /** A burn below this share of all the jumps is a trim. Every burn of a strong engine is brief. */
    private static final double SMALL = 0.005;

    private NeedlessFirings() {}

    /** Returns what is wrong with a plan's firings and its cure, as a phrase for the user; nothing if all are real. */
    static Optional<String> in(Candidate plan) {
        return tokenForWindow(plan)
                .or(() -> finite(plan)
                        .filter(burn -> plan.flight().scenario().mission().isFinite(burn + 1, plan.burns())
                                && isContinued(plan.flight(), burn))
                        .mapToObj(burn -> "burns " + (burn + 1) + " and " + (burn + 2) + " are one firing that changes"
                                + " its direction; to allow that, give the time for the turn as limits.gap")
                        .findFirst());
    }

    /** Returns the least of the firings that are so brief and so small that they must show what they save. */
    static Optional<Integer> brief(Candidate plan) {
        ImpulsiveFlight flight = plan.flight();
        BurnSequence burnSequence = plan.burnSequence();
        return finite(plan)
                .filter(burn -> flight.ends(burn) - flight.begins(burn) < BRIEF
                        && burnSequence.jump(burn) < SMALL * burnSequence.totalJump())
                .boxed()
                .min(Comparator.comparingDouble(burnSequence::jump));
    }

    private static Optional<String> tokenForWindow(Candidate plan) {
        ImpulsiveFlight flight = plan.flight();
        ImpulsiveMission mission = flight.scenario().mission();
        int[] tokens = finite(plan).filter(plan::isToken).toArray();
        if (tokens.length == 0) {
            return Optional.empty();
        }
        IntSummaryStatistics real = IntStream.rangeClosed(0, flight.last())
                .filter(stop -> Arrays.binarySearch(tokens, stop) < 0)
                .summaryStatistics();
        double begins = flight.begins(real.getMin());
        double ends = flight.ends(real.getMax());
        Schedule given = mission.schedule();
        if (real.getMin() > 0 && begins > given.depart().high()) {
            return onlyFor(0, "depart");
        }
        if (real.getMax() < flight.last() && ends < given.arrive().low()) {
            return onlyFor(flight.last(), "arrive");
        }
        if (real.getMax() - real.getMin() < flight.last()
                && ends - begins < given.flightTime().low()) {
            return onlyFor(real.getMin() > 0 ? 0 : flight.last(), "flight_time");
        }
        return tokens[0] < mission.burns().entries().size()
                ? onlyFor(tokens[0], "the list of burns")
                : Optional.empty();
    }

    private static Optional<String> onlyFor(int burn, String window) {
        return Optional.of("burn " + (burn + 1) + " fires only to meet " + window + "; loosen that");
    }

    private static IntStream finite(Candidate plan) {
        return IntStream.range(0, plan.burns())
                .filter(burn -> plan.flight().scenario().mission().isFinite(burn, plan.burns()));
    }

    /** To speed up and then at once to brake, as in least time, is two burns; so are any that keep a stated gap. */
    private static boolean isContinued(ImpulsiveFlight flight, int burn) {
        Scenario scenario = flight.scenario();
        BurnSequence burnSequence = flight.burnSequence();
        return scenario.gap() == 0
                && flight.duration(burn) < NO_COAST * scenario.timeScale(flight.radius(burn))
                && Vector3D.dotProduct(
                                burnSequence.stops().get(burn).deltaV(),
                                burnSequence.stops().get(burn + 1).deltaV())
                        > 0;
    }
}
