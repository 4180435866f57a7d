package dev.burnplan.design.ascent;

import dev.burnplan.design.ascent.Program.Command;
import dev.burnplan.design.ascent.Unknown.Role;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Rocket.Stage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Guesses every unknown but the steering, so that the rocket equation gives a wanted change of speed. */
final class Loading {

    /** A sized rocket is guessed to weigh at most this share of its thrust. */
    private static final double WEIGHT_TO_THRUST = 0.8;

    /** The least share of a stage's full mass that its payload is taken to be. */
    private static final double LEAST_RATIO = 0.01;

    /** A guess is good to a part in a thousand after so many bisections. */
    private static final int BISECTIONS = 14;

    private final World world;
    private final AscentMission mission;
    private final List<Stage> stages;
    private final Heading heading;
    private final double coast;

    /**
     * Prepares the guesses for one route.
     *
     * @param coast how long the rocket should wait before its last burn, if it may
     */
    Loading(World world, Heading heading, double coast) {
        this.world = world;
        this.heading = heading;
        this.coast = coast;
        mission = world.mission();
        stages = mission.rocket().stages();
    }

    /** Returns the last wait that a mission allows, as a role and a stage; the others are guessed at their shortest. */
    static Optional<Unknown> lastWait(AscentMission mission) {
        for (int k = mission.rocket().stages().size() - 1; k >= 0; k--) {
            Stage stage = mission.rocket().stages().get(k);
            if (stage.restart() != null) {
                return Optional.of(new Unknown(Role.PAUSE, k, stage.restart()));
            }
            if (stage.coast() != null) {
                return Optional.of(new Unknown(Role.COAST, k, stage.coast()));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the guesses.
     *
     * @param kick the part of the change of speed that should come after a restart
     */
    Map<Unknown, Double> giving(double deltaV, double kick) {
        double effort = bisect(e -> deltaV(program(values(e, 1)), false) - deltaV);
        double split = bisect(share -> kick - deltaV(program(values(effort, share)), true));
        return values(effort, split);
    }

    Program program(Map<Unknown, Double> values) {
        return Program.of(world, heading, unknown -> values.getOrDefault(unknown, 0.0));
    }

    /** Returns the guesses for an effort between zero and one. The more effort, the more speed. */
    private Map<Unknown, Double> values(double effort, double split) {
        double ratio = Math.pow(LEAST_RATIO, effort);
        double heaviest = heaviest();
        double payload = mission.objective() == AscentMission.Objective.PAYLOAD
                ? heaviest * Math.pow(ratio, stages.size())
                : mission.payload();
        double[] loads = loads(payload, ratio, heaviest);
        Stage last = stages.get(stages.size() - 1);
        double spare = last.propellant().low()
                - last.events().max().orElse(0) * last.engine().flow();
        boolean cutsOff = mission.objective() == AscentMission.Objective.FINAL_MASS;
        Unknown wait = lastWait(mission).orElse(null);
        Map<Unknown, Double> values = new HashMap<>();
        Program.of(world, heading, unknown -> {
            double value = switch (unknown.role()) {
                case LIFT_OFF -> heading.time();
                case PAYLOAD -> payload;
                case PROPELLANT -> loads[unknown.index()];
                case UNBURNT -> cutsOff ? (1 - effort) * spare : 0;
                case COAST, PAUSE -> unknown.equals(wait) ? coast : 0;
                case SPLIT -> wait != null && unknown.index() == wait.index() ? split : 0.5;
                case THROTTLE -> 1;
                case PITCH, YAW -> 0;
            };
            values.put(unknown, unknown.range().clamp(value));
            return unknown.range().clamp(value);
        });
        return values;
    }

    /** Gives every sized stage the same ratio of what it carries to its whole mass, as far as the rocket can lift it. */
    private double[] loads(double payload, double ratio, double heaviest) {
        double[] loads = new double[stages.size()];
        double above = payload;
        for (int k = stages.size() - 1; k >= 0; k--) {
            Stage stage = stages.get(k);
            double mass = Math.min(above * (1 / ratio - 1), heaviest - above - stage.grossMass(0));
            double forEvents = stage.events().max().orElse(0) * stage.engine().flow();
            loads[k] = stage.propellant().clamp(Math.max(forEvents, mass * (1 - stage.dryFraction())));
            above += stage.grossMass(loads[k]);
        }
        return loads;
    }

    /** Returns about the most that the rocket may weigh on the pad. */
    private double heaviest() {
        double built = stages.stream()
                .mapToDouble(stage -> Double.isFinite(stage.propellant().high())
                        ? stage.grossMass(stage.propellant().high())
                        : Double.POSITIVE_INFINITY)
                .sum();
        double lifted = WEIGHT_TO_THRUST * mission.rocket().liftOffThrust() / world.gravity();
        return Math.min(built + mission.payload(), Math.min(lifted, mission.maxLiftOffMass()));
    }

    /** Returns the ideal change of speed: all of it, or that after the last coast. */
    static double deltaV(Program program, boolean afterCoast) {
        double sum = 0;
        for (Command command : program.commands()) {
            sum = afterCoast && command.flow().getValue() == 0 ? 0 : sum + command.deltaV();
        }
        return sum;
    }

    /** Returns the root of a rising function between zero and one, or the end that comes nearest. */
    private static double bisect(DoubleUnaryOperator rising) {
        double x = 0.5;
        for (int i = 2; i <= BISECTIONS; i++) {
            x += Math.scalb(rising.applyAsDouble(x) < 0 ? 1.0 : -1.0, -i);
        }
        return x;
    }
}
