package dev.burnplan.design.ascent;

import dev.burnplan.design.ascent.Unknown.Role;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Rocket;
import dev.burnplan.mission.Rocket.Booster;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.jspecify.annotations.Nullable;

/**
 * What the rocket is told to do, as a function of the unknowns: its loads, and for each arc the duration, the masses,
 * the thrust and its directions.
 *
 * <p>A stage's events have fixed times from its ignition, and only its last phase, the tail, stretches with the
 * propellant. So the arcs come in the same order whatever the unknowns are, and all is smooth in them.
 */
final class Program {

    /** A phase is cut into fewer pieces where they would be shorter than this, in seconds: they would steer nothing. */
    private static final double SHORTEST_PIECE = 10;

    /** One arc. In a coast, the throttle is zero and the directions mean nothing. */
    record Command(
            int stage,
            Gradient duration,
            Gradient mass,
            Gradient throttle,
            Gradient thrust,
            Gradient flow,
            FieldVector3D<Gradient> from,
            FieldVector3D<Gradient> to) {

        Gradient endMass() {
            return mass.subtract(flow.multiply(duration));
        }

        /** Returns the ideal change of speed. */
        double deltaV() {
            return flow.getValue() == 0
                    ? 0
                    : thrust.getValue()
                            / flow.getValue()
                            * Math.log(mass.getValue() / endMass().getValue());
        }
    }

    private final World world;
    private final Function<Unknown, Gradient> values;
    private final Gradient zero;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<Gradient> loads = new ArrayList<>();
    private final List<Gradient> tails = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();
    private final Gradient liftOff;
    private final Gradient payload;
    private final FieldVector3D<Gradient> up;
    private final FieldVector3D<Gradient> ahead;
    private Gradient coasted;
    private @Nullable FieldVector3D<Gradient> pointing;

    /**
     * Works out the program.
     *
     * @param size the number of derivatives that the values carry
     */
    Program(World world, Heading heading, int size, Function<Unknown, Gradient> values) {
        this.world = world;
        this.values = values;
        AscentMission mission = world.mission();
        zero = Gradient.constant(size, 0);
        coasted = zero;
        liftOff = take(Role.LIFT_OFF, 0, heading.window());
        payload = mission.objective() == AscentMission.Objective.PAYLOAD
                ? take(Role.PAYLOAD, 0, Window.after(0))
                : zero.add(mission.payload());
        FieldRotation<Gradient> turn = new FieldRotation<>(
                new FieldVector3D<>(zero.getField(), world.pad().pole()),
                liftOff.subtract(mission.depart().low()).multiply(world.earth().rotationRate()),
                RotationConvention.VECTOR_OPERATOR);
        up = turn.applyTo(world.pad().position().normalize());
        ahead = turn.applyTo(heading.direction());
        List<Stage> stages = mission.rocket().stages();
        for (Stage stage : stages) {
            loads.add(take(Role.PROPELLANT, loads.size(), stage.propellant()));
        }
        for (int k = 0; k < stages.size(); k++) {
            addStage(k);
        }
    }

    /** Returns the program for plain values, with no derivatives. */
    static Program of(World world, Heading heading, ToDoubleFunction<Unknown> values) {
        return new Program(world, heading, 0, unknown -> Gradient.constant(0, values.applyAsDouble(unknown)));
    }

    /** Returns the unknowns that it depends on, which are the same whatever their values. */
    List<Unknown> unknowns() {
        return unknowns;
    }

    List<Command> commands() {
        return commands;
    }

    Gradient liftOff() {
        return liftOff;
    }

    Gradient payload() {
        return payload;
    }

    List<Gradient> loads() {
        return loads;
    }

    /** Returns what each stage burns after its last event. That must not be negative. */
    List<Gradient> tails() {
        return tails;
    }

    Gradient liftOffMass() {
        return commands.get(0).mass();
    }

    Gradient finalMass() {
        return commands.get(commands.size() - 1).endMass();
    }

    /** Returns the pad's position at lift-off. */
    FieldVector3D<Gradient> position() {
        return up.scalarMultiply(world.pad().position().getNorm());
    }

    FieldVector3D<Gradient> velocity() {
        return FieldVector3D.crossProduct(world.spin(), position());
    }

    private void addStage(int k) {
        Stage stage = stage(k);
        Gradient left = loads.get(k);
        if (stage.coast() != null) {
            coast(k, take(Role.COAST, k, stage.coast()), mass(k, left, Double.NEGATIVE_INFINITY));
        }
        double time = 0;
        double rise = k == 0 ? world.mission().steering().verticalRise() : 0;
        pointing = rise > 0 ? up : pointing;
        for (double event : DoubleStream.concat(stage.events(), DoubleStream.of(rise))
                .sorted()
                .toArray()) {
            if (event - time > Rocket.SIMULTANEOUS) {
                boolean vertical = time < rise - Rocket.SIMULTANEOUS;
                int pieces = vertical ? 1 : (int) Math.max(1, Math.min(pieces(), (event - time) / SHORTEST_PIECE));
                double duration = (event - time) / pieces;
                for (int i = 0; i < pieces; i++) {
                    Gradient throttle = throttle(stage);
                    burn(k, time + i * duration, zero.add(duration), throttle, left, vertical);
                    left = left.subtract(
                            throttle.multiply(duration * stage.engine().flow()));
                }
                time = event;
            }
        }
        addTail(k, time, left);
    }

    private void addTail(int k, double time, Gradient left) {
        Stage stage = stage(k);
        Gradient tail = k == loads.size() - 1 ? left.subtract(take(Role.UNBURNT, k, Window.after(0))) : left;
        tails.add(tail);
        if (stage.restart() == null) {
            burnUp(k, time, left, tail);
        } else {
            Gradient first = tail.multiply(take(Role.SPLIT, k, new Window(0, 1)));
            burnUp(k, time, left, first);
            coast(k, take(Role.PAUSE, k, stage.restart()), mass(k, left.subtract(first), time));
            burnUp(k, time, left.subtract(first), tail.subtract(first));
        }
    }

    /** Burns some propellant in equal pieces, after the stage's last event. */
    private void burnUp(int k, double time, Gradient left, Gradient propellant) {
        Gradient piece = propellant.divide(pieces());
        for (int i = 0; i < pieces(); i++) {
            Gradient throttle = throttle(stage(k));
            Gradient duration = piece.divide(throttle.multiply(stage(k).engine().flow()));
            burn(k, time, duration, throttle, left.subtract(piece.multiply(i)), false);
        }
    }

    private void burn(int k, double time, Gradient duration, Gradient throttle, Gradient left, boolean vertical) {
        Stage stage = stage(k);
        Gradient thrust = throttle.multiply(stage.engine().thrust());
        Gradient flow = throttle.multiply(stage.engine().flow());
        for (Booster booster : stage.burning(time)) {
            thrust = thrust.add(booster.thrust());
            flow = flow.add(booster.flow());
        }
        FieldVector3D<Gradient> from = pointing == null ? direction(commands.size()) : pointing;
        pointing = vertical ? up : direction(commands.size() + 1);
        commands.add(new Command(k, duration, mass(k, left, time), throttle, thrust, flow, from, pointing));
    }

    private void coast(int k, Gradient duration, Gradient mass) {
        commands.add(new Command(k, duration, mass, zero, zero, zero, up, up));
        coasted = coasted.add(duration);
        pointing = null;
    }

    /** The horizon turns during a coast. The pitch follows it, or a longer coast would need every later pitch changed. */
    private FieldVector3D<Gradient> direction(int node) {
        Gradient pitch = take(Role.PITCH, node, Window.OPEN).add(coasted.multiply(world.coastRate()));
        Gradient yaw = take(Role.YAW, node, Window.OPEN);
        FieldVector3D<Gradient> inPlane = new FieldVector3D<>(pitch.cos(), up, pitch.sin(), ahead);
        return new FieldVector3D<>(yaw.cos(), inPlane, yaw.sin(), up.crossProduct(ahead));
    }

    /** Returns the mass of all that flies at a time of a stage that has some propellant left. */
    private Gradient mass(int k, Gradient left, double time) {
        Gradient mass = payload.add(left)
                .add(loads.get(k).multiply(stage(k).tankage()))
                .add(stage(k).dryMass() + stage(k).attachedMass(time));
        for (int above = k + 1; above < loads.size(); above++) {
            mass = mass.add(loads.get(above).multiply(1 + stage(above).tankage()))
                    .add(stage(above).grossMass(0));
        }
        return mass;
    }

    private Gradient throttle(Stage stage) {
        return take(Role.THROTTLE, commands.size(), new Window(stage.minThrottle(), 1));
    }

    private Gradient take(Role role, int index, Window range) {
        if (range.width() == 0) {
            return zero.add(range.low());
        }
        Unknown unknown = new Unknown(role, index, range);
        unknowns.add(unknown);
        return values.apply(unknown);
    }

    private Stage stage(int k) {
        return world.mission().rocket().stages().get(k);
    }

    private int pieces() {
        return world.mission().steering().pieces();
    }
}
