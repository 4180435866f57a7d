package dev.burnplan.verify;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Earth;
import dev.burnplan.plan.Ascent.Arc;
import dev.burnplan.verify.AscentPath.Sample;
import java.util.function.DoubleFunction;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.Attitude;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.FieldAttitude;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.forces.maneuvers.ConstantThrustManeuver;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.SimpleExponentialAtmosphere;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.Constants;
import org.orekit.utils.FieldPVCoordinatesProvider;
import org.orekit.utils.PVCoordinatesProvider;

/** Flies the arcs of an ascent with Orekit's propagator, atmosphere, drag and maneuver. */
final class AscentPropagator {

    /** A hundred times tighter than the optimizer's own flights. */
    private static final double RELATIVE_ERROR = 1e-13;

    /** Enough for a coast of days. Only a path under the ground needs more. */
    private static final int MAX_EVALUATIONS = 50_000;

    /** Orekit does not propagate for less than this, in seconds, in which a rocket moves by micrometres. */
    private static final double INSTANT = 1e-9;

    private final AscentMission mission;
    private final AscentMission.Pad pad;
    private final Frame inertial;
    private final Frame ground;
    private final Atmosphere atmosphere;
    private final DragForce drag;

    /** The Earth's steady turning, from the opening of the mission's window. */
    private record Spin(Vector3D pole, double rate, AbsoluteDate since) implements TransformProvider {

        @Override
        public Transform getTransform(AbsoluteDate date) {
            Rotation turn = new Rotation(pole, rate * date.durationFrom(since), RotationConvention.FRAME_TRANSFORM);
            return new Transform(date, turn, pole.scalarMultiply(rate));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            return new FieldTransform<>(date.getField(), getTransform(date.toAbsoluteDate()));
        }
    }

    /** Points the rocket's x axis as an arc says. */
    private record Pointing(Arc arc, AbsoluteDate epoch) implements AttitudeProvider {

        @Override
        public Attitude getAttitude(PVCoordinatesProvider path, AbsoluteDate date, Frame frame) {
            Vector3D nose = arc.direction(date.durationFrom(epoch));
            // No force depends on the roll, but fixing one keeps the rotation exact when the nose is near -x.
            Rotation toBody = new Rotation(nose, nose.orthogonal(), Vector3D.PLUS_I, Vector3D.PLUS_J);
            return new Attitude(date, frame, toBody, Vector3D.ZERO, Vector3D.ZERO);
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldAttitude<T> getAttitude(
                FieldPVCoordinatesProvider<T> path, FieldAbsoluteDate<T> date, Frame frame) {
            throw new UnsupportedOperationException("a re-flight takes no derivatives");
        }
    }

    AscentPropagator(AscentMission mission, SpaceEnvironment environment) {
        this.mission = mission;
        pad = mission.pad(environment);
        Earth earth = mission.earth();
        // The motion is the same in any inertial axes, so the frame is just a label.
        inertial = environment.context().getFrames().getGCRF();
        Spin spin = new Spin(
                pad.pole(), earth.rotationRate(), mission.date(mission.depart().low()));
        ground = new Frame(inertial, spin, "ground");
        atmosphere = new SimpleExponentialAtmosphere(
                new OneAxisEllipsoid(earth.radius(), 0, ground), earth.density(), 0, earth.scaleHeight());
        drag = new DragForce(
                atmosphere,
                new IsotropicDrag(mission.rocket().area(), mission.rocket().dragCoefficient()));
    }

    /** Returns the state of the pad at a time. */
    State pad(double time) {
        return State.of(ground.getTransformTo(inertial, mission.date(time))
                .transformPVCoordinates(new State(pad.position(), Vector3D.ZERO).toCoordinates()));
    }

    /** Flies an arc from a state, and returns what is found at any time of it. */
    DoubleFunction<Sample> fly(State state, Arc arc) {
        AbsoluteDate start = mission.date(arc.time());
        SpacecraftState first = new SpacecraftState(new AbsolutePVCoordinates(inertial, start, state.toCoordinates()))
                .withMass(arc.mass());
        if (arc.duration() < INSTANT) {
            return time -> sample(first, arc, time);
        }
        NumericalPropagator propagator = propagator(arc);
        propagator.setInitialState(first);
        EphemerisGenerator generator = propagator.getEphemerisGenerator();
        propagator.propagate(start.shiftedBy(arc.duration()));
        BoundedPropagator flown = generator.getGeneratedEphemeris();
        return time -> sample(
                flown.propagate(start.shiftedBy(Math.max(0, Math.min(arc.duration(), time - arc.time())))), arc, time);
    }

    private NumericalPropagator propagator(Arc arc) {
        double length = RELATIVE_ERROR * mission.earth().radius();
        // The length over the time in which a rocket doubles its speed.
        double speed = length / 1000;
        double[] absolute = {length, length, length, speed, speed, speed, RELATIVE_ERROR * arc.mass()};
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, arc.duration(), absolute, new double[absolute.length]);
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        NumericalPropagator propagator = new NumericalPropagator(integrator, new Pointing(arc, mission.epoch()));
        propagator.setOrbitType(null);
        propagator.addForceModel(new NewtonianAttraction(mission.earth().mu()));
        propagator.addForceModel(drag);
        if (arc.thrust() > 0) {
            double isp = arc.thrust() * arc.duration() / (arc.propellant() * Constants.G0_STANDARD_GRAVITY);
            // The firing overlaps both ends, so that no switch falls on the very instant at which the flight stops.
            propagator.addForceModel(new ConstantThrustManeuver(
                    mission.date(arc.time() - 1), arc.duration() + 2, arc.thrust(), isp, Vector3D.PLUS_I));
        }
        return propagator;
    }

    private Sample sample(SpacecraftState at, Arc arc, double time) {
        State state = State.of(at.getPVCoordinates());
        Vector3D position = state.position();
        Vector3D spin = pad.pole().scalarMultiply(mission.earth().rotationRate());
        Vector3D airflow = state.velocity().subtract(atmosphere.getVelocity(at.getDate(), position, inertial));
        double radius = position.getNorm();
        return new Sample(
                time,
                state,
                at.getMass(),
                radius - mission.earth().radius(),
                airflow,
                atmosphere.getDensity(at.getDate(), position, inertial) * airflow.getNormSq() / 2,
                arc.direction(time).scalarMultiply(arc.thrust() / at.getMass()),
                drag.acceleration(at, drag.getParameters(at.getDate())),
                position.scalarMultiply(-mission.earth().mu() / (radius * radius * radius))
                        .subtract(spin.crossProduct(spin.crossProduct(position))));
    }
}
