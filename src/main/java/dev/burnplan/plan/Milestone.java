package dev.burnplan.plan;

import dev.burnplan.astro.State;
import dev.burnplan.mission.Rocket;
import dev.burnplan.mission.Rocket.Booster;
import dev.burnplan.mission.Rocket.Jettison;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.plan.Ascent.Arc;
import java.util.ArrayList;
import java.util.List;

/**
 * A moment of an ascent at which something lights, stops or drops.
 *
 * @param what in words, which hold the user's names
 * @param mass before anything is dropped
 */
public record Milestone(double time, String what, State state, double mass) {

    /** Returns those of an ascent, from lift-off to injection. */
    public static List<Milestone> of(Rocket rocket, Ascent ascent) {
        List<Milestone> milestones = new ArrayList<>();
        milestones.add(
                new Milestone(ascent.start().time(), "lift-off", ascent.start().state(), ascent.liftOffMass()));
        List<Arc> arcs = ascent.arcs().stream()
                .filter(arc -> arc.duration() > Rocket.SIMULTANEOUS)
                .toList();
        for (int i = 0; i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            List<String> what =
                    i + 1 < arcs.size() ? between(rocket, ascent, arc, arcs.get(i + 1)) : List.of("injection");
            if (!what.isEmpty()) {
                milestones.add(new Milestone(arc.endTime(), String.join(", ", what), arc.end(), arc.endMass()));
            }
        }
        return milestones;
    }

    private static List<String> between(Rocket rocket, Ascent ascent, Arc before, Arc after) {
        Stage stage = rocket.stages().get(before.stage());
        double ignition = ascent.arcsOf(before.stage()).get(0).time() + ascent.coast(before.stage());
        List<String> what = attachments(stage, before.endTime() - ignition);
        boolean staged = after.stage() > before.stage();
        if (staged || (after.isCoast() && !before.isCoast())) {
            what.add(stage.name() + (staged ? " off" : " cut-off"));
        }
        if (!after.isCoast() && (staged || before.isCoast())) {
            what.add(rocket.stages().get(after.stage()).name() + " lit");
        }
        return what;
    }

    private static List<String> attachments(Stage stage, double time) {
        List<String> what = new ArrayList<>();
        for (Booster booster : stage.boosters()) {
            if (isAt(booster.separation(), time)) {
                what.add(booster.name() + " off");
            } else if (isAt(booster.burnout(), time)) {
                what.add(booster.name() + " spent");
            } else if (isAt(booster.ignition(), time)) {
                what.add(booster.name() + " lit");
            }
        }
        for (Jettison jettison : stage.jettisons()) {
            if (isAt(jettison.time(), time)) {
                what.add(jettison.name() + " off");
            }
        }
        return what;
    }

    private static boolean isAt(double event, double time) {
        return Math.abs(event - time) <= Rocket.SIMULTANEOUS;
    }
}
