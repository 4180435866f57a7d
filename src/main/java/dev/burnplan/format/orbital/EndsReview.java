package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.Sky;
import dev.burnplan.format.cited.CitedOrbit;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Holds the two ends of a mission to what their data and its forces can tell of the times in its windows. */
record EndsReview(Setting setting, Dynamics dynamics, Consumer<String> warnings) {

    void review(Node root, Orbit from, Goal goal, Schedule schedule) {
        Schedule windows = schedule.tightened();
        review(root.get("from"), from, windows.depart());
        if (goal instanceof Goal.Rendezvous rendezvous && root.has("to")) {
            review(root.get("to"), rendezvous.target(), windows.arrive());
        } else {
            root.find("to")
                    .flatMap(setting::cited)
                    .ifPresent(cited ->
                            warn(cited.node(), cited.name(), cited.motion().notes()));
        }
    }

    private void review(Node node, Orbit orbit, Window window) {
        Optional<CitedOrbit> cited = setting.cited(node);
        Sky sky = setting.sky();
        List<String> cautions = new ArrayList<>();
        cited.ifPresent(end -> cautions.addAll(end.cautions(setting.center(), setting.epoch(), window, sky)));
        for (Body body : dynamics.bodies()) {
            if (cited.isPresent() && cited.get().motion().isAt(body, sky)) {
                throw node.error("is " + body.key() + " itself, which pulls under these dynamics; write \"" + body.key()
                        + "\" instead");
            }
        }
        if (orbit instanceof Orbit.Coasting coasting) {
            for (Body body : dynamics.bodies()) {
                try {
                    sky.relative(body, setting.center(), coasting.epoch());
                } catch (OutOfSpanException e) {
                    throw node.error("cannot be carried from its epoch under these dynamics: " + e.getMessage()
                            + "; get elements for a later date, or name a longer ephemeris");
                }
            }
            // Typed elements with no date of their own are an exercise, not a real body.
            boolean isReal = cited.isPresent() || (setting.center() == Body.SUN && node.has("epoch"));
            if (isReal && dynamics.isKepler() && (setting.center() == Body.SUN || Double.isFinite(window.high()))) {
                double since = setting.epoch().durationFrom(coasting.epoch());
                double age = Math.max(Math.abs(since + window.low()), Math.abs(since + window.high()));
                new Conic(setting.frame(), coasting.epoch(), coasting.state(), List.of())
                        .drift(age, sky)
                        .ifPresent(cautions::add);
            }
        }
        warn(node, cited.map(CitedOrbit::name).orElse(""), cautions);
    }

    private void warn(Node node, String name, List<String> cautions) {
        cautions.forEach(caution -> warnings.accept(node.remark(name.isEmpty() ? caution : name + ": " + caution)));
    }
}
