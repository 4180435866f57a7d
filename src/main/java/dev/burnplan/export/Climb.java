package dev.burnplan.export;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.verify.AscentPath;
import java.util.List;

/** An ascent as the exporters see it. */
final class Climb extends Flown {

    private final AscentMission mission;
    private final Ascent ascent;

    Climb(AscentMission mission, Ascent ascent, SpaceEnvironment environment) {
        super(environment, Body.EARTH, mission.earth().mu(), mission.epoch(), mission.name(), mission.identity());
        this.mission = mission;
        this.ascent = ascent;
    }

    AscentMission mission() {
        return mission;
    }

    Ascent ascent() {
        return ascent;
    }

    @Override
    List<String> forces() {
        return List.of(
                "Force: point-mass gravity, GM = " + Text.exact(mu() / 1e9) + " km**3/s**2",
                "Force: thrust, and drag in an exponential atmosphere, from lift-off to injection");
    }

    @Override
    List<FlownPath.Arc> arcs() {
        return path().lasting(FlownPath.SHORTEST_ARC).stream()
                .map(stretch -> new FlownPath.Arc(
                        stretch.samples().stream()
                                .map(sample -> new Waypoint(sample.time(), sample.state()))
                                .toList(),
                        null))
                .toList();
    }

    AscentPath path() {
        return AscentPath.of(mission, ascent, environment());
    }
}
