package dev.burnplan.design.ascent;

import dev.burnplan.design.ascent.Unknown.Role;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.AbstractTranscription;
import dev.burnplan.design.core.Phase;
import dev.burnplan.design.core.Phase.VariableBound;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.differentiation.Gradient;

/** An ascent by single shooting: the unknowns of a {@link Program}, scaled, and then the target orbit's own. */
final class AscentTranscription extends AbstractTranscription<Phase> {

    /** The time that counts as one, in seconds: an orbit turns by about a radian in it. */
    private static final double TIME = 1000;

    private final World world;
    private final Start start;
    private final Map<PathLimit, Double> levels;
    private final List<Unknown> unknowns;
    private final double[] units;

    /**
     * Scales the unknowns to a start.
     *
     * @param levels for each limit that is held by its error function, the load above which that grows
     */
    AscentTranscription(Start start, Map<PathLimit, Double> levels) {
        super(Tolerances.DEFAULT, objectiveUnit(start.flight()));
        this.start = start;
        this.levels = levels;
        world = start.flight().world();
        Program program = start.flight().program();
        unknowns = program.unknowns();
        units = unknowns.stream().mapToDouble(unknown -> unit(unknown, program)).toArray();
        for (int j = 0; j < units.length; j++) {
            Unknown unknown = unknowns.get(j);
            double origin = origin(unknown);
            declare(new Variable(
                    unknown.role() + " " + unknown.index(),
                    (start.value(unknown) - origin) / units[j],
                    (unknown.range().low() - origin) / units[j],
                    (unknown.range().high() - origin) / units[j]));
        }
        TargetOrbit target = world.target();
        if (target != null) {
            target.freedoms(start.flight().end().toArray()).forEach(this::declare);
        }
    }

    private static double objectiveUnit(AscentFlight flight) {
        return flight.world().mission().objective().isMaximized()
                ? -flight.program().finalMass().getValue()
                : flight.program().liftOffMass().getValue();
    }

    @Override
    public Optional<Phase> at(double[] x) {
        Gradient[] freedoms = new Gradient[x.length - units.length];
        Arrays.setAll(freedoms, i -> Gradient.variable(x.length, units.length + i, x[units.length + i]));
        Program program = new Program(world, start.heading(), x.length, unknown -> {
            int j = unknowns.indexOf(unknown);
            return Gradient.variable(x.length, j, x[j]).multiply(units[j]).add(origin(unknown));
        });
        return AscentFlight.of(world, program).map(flight -> phase(flight, freedoms, j -> value(x, j)));
    }

    @Override
    public Phase initial() {
        return phase(start, start());
    }

    /** Returns a phase with no derivatives, from a flight that is known and the target orbit's unknowns in {@code x}. */
    Phase phase(Start flown, double[] x) {
        Gradient[] freedoms = Arrays.stream(x, units.length, x.length)
                .mapToObj(value -> Gradient.constant(0, value))
                .toArray(Gradient[]::new);
        return phase(flown.flight(), freedoms, j -> flown.value(unknowns.get(j)));
    }

    private Phase phase(AscentFlight flight, Gradient[] freedoms, IntToDoubleFunction values) {
        Gradient mass = switch (world.mission().objective()) {
            case PAYLOAD -> flight.program().payload();
            case FINAL_MASS -> flight.program().finalMass();
            case LIFTOFF_MASS -> flight.program().liftOffMass();
        };
        List<VariableBound> bounds = new ArrayList<>();
        for (int j = 0; j < units.length; j++) {
            for (Limit limit : bounds(unknowns.get(j))) {
                bounds.add(new VariableBound(j, limit, values.applyAsDouble(j), units[j]));
            }
        }
        return new Phase.Plain(
                AscentRequirements.quantity(mass.divide(objectiveUnit())),
                AscentRequirements.of(flight, freedoms, levels),
                bounds);
    }

    private double value(double[] x, int j) {
        return origin(unknowns.get(j)) + x[j] * units[j];
    }

    /** Returns where a solver ended, within the bounds, as a start for another. */
    Optional<Start> end(Solution solution) {
        double[] x = solution.x();
        Map<Unknown, Double> values = new HashMap<>();
        for (int j = 0; j < units.length; j++) {
            Unknown unknown = unknowns.get(j);
            values.put(unknown, unknown.range().clamp(value(x, j)));
        }
        return Start.of(world, start.heading(), values);
    }

    /** Returns the limits that the mission's windows put on an unknown. */
    private static List<Limit> bounds(Unknown unknown) {
        String key = switch (unknown.role()) {
            case LIFT_OFF -> "depart";
            case PROPELLANT -> "stages[" + unknown.index() + "].propellant";
            case COAST -> "stages[" + unknown.index() + "].coast";
            case PAUSE -> "stages[" + unknown.index() + "].restart";
            default -> "";
        };
        Dimension dimension = unknown.role() == Role.PROPELLANT ? Dimension.MASS : Dimension.DURATION;
        Limit.Meaning meaning = switch (unknown.role()) {
            case LIFT_OFF -> Limit.Meaning.DATE;
            case PROPELLANT -> Limit.Meaning.PLAIN;
            default -> Limit.Meaning.DURATION;
        };
        Window range = unknown.range();
        List<Limit> limits = new ArrayList<>();
        if (!key.isEmpty() && (range.low() != 0 || unknown.role() == Role.LIFT_OFF)) {
            limits.add(new Limit(key, Side.MIN, dimension, range.low(), false, meaning));
        }
        if (!key.isEmpty() && Double.isFinite(range.high())) {
            limits.add(new Limit(key, Side.MAX, dimension, range.high(), false, meaning));
        }
        return limits;
    }

    /** Lift-off may be far from the epoch, and is counted from the time that was guessed. */
    private double origin(Unknown unknown) {
        return unknown.role() == Role.LIFT_OFF ? start.heading().time() : 0;
    }

    /** A mass is measured by what the rocket weighs where it counts. */
    private static double unit(Unknown unknown, Program program) {
        return switch (unknown.role()) {
            case LIFT_OFF -> 10 * TIME;
            case COAST, PAUSE -> TIME;
            case PAYLOAD, UNBURNT -> program.finalMass().getValue();
            case PROPELLANT ->
                program.commands().stream()
                        .filter(command -> command.stage() == unknown.index())
                        .findFirst()
                        .orElseThrow()
                        .mass()
                        .getValue();
            case SPLIT, THROTTLE, PITCH, YAW -> 1;
        };
    }
}
