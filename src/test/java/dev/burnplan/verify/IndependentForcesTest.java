package dev.burnplan.verify;

import static dev.burnplan.Missions.ENVIRONMENT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.astro.force.Perturbations;
import dev.burnplan.design.motion.Integration;
import dev.burnplan.plan.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;

/** The design and the re-flight each have their own forces, which must agree, and a plan fails if they do not. */
class IndependentForcesTest {

    /** Between the dates at which either side samples the Earth's orientation or the ephemeris. */
    private static final AbsoluteDate DATE =
            new AbsoluteDate("2027-03-01T02:34:00", ENVIRONMENT.timeScales().getUTC());

    private static final Vector3D VELOCITY = new Vector3D(0, 7600, 0);
    private static final double AREA = 10;
    private static final double MASS = 1000;

    /** The design interpolates the bodies' positions, and holds the atmosphere's pole still for some hours. */
    private static final double INTERPOLATED = 1e-8;

    /** Plans a transfer under J2, with whichever classes its loader has. */
    public static final class Transfer implements Supplier<String> {

        @Override
        public String get() {
            Verdict verdict = Missions.plan("{kind: transfer, epoch: 2027-03-01, dynamics: j2, burns: 2,"
                            + " from: {altitude: 400 km, i: 50 deg}, to: {altitude: 2000 km, i: 50 deg}}")
                    .verdict();
            return verdict.status() + " " + verdict.cause();
        }
    }

    @Test
    void aWrongJ2InTheDesignAloneFailsTheReflight() throws ReflectiveOperationException {
        assertEquals("OPTIMAL null", new Transfer().get());
        Supplier<?> wrong = (Supplier<?>) new WrongJ2()
                .loadClass(Transfer.class.getName())
                .getConstructor()
                .newInstance();
        assertEquals("FAILED REFLIGHT", wrong.get());
    }

    @ParameterizedTest
    @EnumSource(Body.class)
    void bothHaveTheSameGravitationalParameter(Body body) {
        assertEquals(
                body.mu(),
                ReferenceForces.of(body, Dynamics.KEPLER, 0, ENVIRONMENT).mu());
    }

    /** About the Earth the point is in the atmosphere. The two compute each force in their own way. */
    @ParameterizedTest
    @EnumSource(names = {"SUN", "EARTH", "MOON", "MARS"})
    void bothGiveTheSameAccelerations(Body center) {
        Vector3D position = new Vector3D(1.06 * center.radius(), new Vector3D(0.1, 0.3));
        List<Dynamics> each = new ArrayList<>();
        Dynamics full = Dynamics.full(center, true);
        full.bodies().forEach(body -> each.add(new Dynamics(0, 0, List.of(body), 0, 0)));
        if (center == Body.EARTH) {
            each.add(Dynamics.J2);
            each.add(new Dynamics(8, 8, List.of(), 0, 0));
            each.add(new Dynamics(7, 3, List.of(), 0, 0));
            each.add(new Dynamics(0, 0, List.of(), 0, full.drag()));
        }
        each.add(new Dynamics(0, 0, List.of(), Dynamics.USUAL_REFLECTIVITY, 0));
        for (Dynamics dynamics : each) {
            Vector3D expected = reference(center, dynamics, position);
            assertEquals(
                    0,
                    expected.distance(design(center, dynamics, position)),
                    INTERPOLATED * expected.getNorm(),
                    dynamics.toString());
        }
    }

    /** From the umbra through the penumbra into the light, in a low orbit and beyond the tip of the umbra. */
    @ParameterizedTest
    @CsvSource({"7e6, 1.140, 1.152", "4.2e7, 0.146, 0.158", "2e9, 0.0001, 0.009"})
    void bothCastTheSameShadow(double radius, double from, double to) {
        Dynamics light = new Dynamics(0, 0, List.of(), 1, 0);
        Vector3D sun = ENVIRONMENT
                .coordinates(Body.SUN, DATE, ReferenceFrame.standard(Body.EARTH))
                .getPosition()
                .normalize();
        double full = reference(Body.EARTH, light, sun.scalarMultiply(radius)).getNorm();
        int shaded = 0;
        for (int i = 0; i <= 24; i++) {
            double angle = from + (to - from) * i / 24;
            Vector3D position =
                    new Vector3D(-radius * Math.cos(angle), sun, radius * Math.sin(angle), sun.orthogonal());
            Vector3D expected = reference(Body.EARTH, light, position);
            shaded += expected.getNorm() > 0.05 * full && expected.getNorm() < 0.9 * full ? 1 : 0;
            // Orekit's formula for two discs that overlap does not hold where the Earth's is within the Sun's.
            if (radius < 1e9 || angle > 0.002) {
                assertEquals(0, expected.distance(design(Body.EARTH, light, position)) / full, 1e-8, "at " + angle);
            }
        }
        assertTrue(shaded > 5);
    }

    private static Vector3D design(Body center, Dynamics dynamics, Vector3D position) {
        return new Vector3D(new Perturbations(new Forces(center, dynamics, AREA, ENVIRONMENT), DATE)
                .acceleration(0, new State(position, VELOCITY).toArray(), MASS, null));
    }

    private static Vector3D reference(Body center, Dynamics dynamics, Vector3D position) {
        ReferenceForces forces = ReferenceForces.of(center, dynamics, AREA, ENVIRONMENT);
        ForceModel model = forces.perturbations().get(0);
        SpacecraftState state =
                new SpacecraftState(new AbsolutePVCoordinates(forces.frame(), DATE, position, VELOCITY));
        return model.acceleration(state.withMass(MASS), model.getParameters(DATE));
    }

    /** Steps that straddle the shadow's edge or a layer of the atmosphere would leave the two metres apart. */
    @ParameterizedTest
    @CsvSource({"6.85e6, 0.001, 60", "6.75e6, 0.03, 30", "6.65e6, 0.73, 10", "4.216e7, 0.001, -30"})
    void bothFlyTheSamePathThroughShadowsAndTheAtmosphere(double periapsis, double eccentricity, double revolutions) {
        Dynamics full = Dynamics.full(Body.EARTH, true);
        Elements orbit = new Elements(periapsis, eccentricity, 0.1, 1, 2, 0.5);
        State start = orbit.toState(Body.EARTH.mu());
        double duration = revolutions * orbit.period(Body.EARTH.mu());
        AbsoluteDate date = DATE.shiftedBy(30 * 86400.0);
        State designed = State.of(new Integration(new Forces(Body.EARTH, full, AREA, ENVIRONMENT), date)
                .coast(0, start.toArray(), MASS, duration)
                .end());
        State flown = new ArcIntegrator(
                        ReferenceForces.of(Body.EARTH, full, AREA, ENVIRONMENT), date, start, MASS, null)
                .propagate(date.shiftedBy(duration));
        assertEquals(0, designed.position().distance(flown.position()), 0.05);
    }

    /** Loads burnplan again, with the sign of J2 reversed in the constant pool of {@link Perturbations}. */
    private static final class WrongJ2 extends ClassLoader {

        WrongJ2() {
            super(Forces.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = name.startsWith("dev.burnplan.") ? findLoadedClass(name) : super.loadClass(name, resolve);
            if (known != null) {
                return known;
            }
            try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (file == null) {
                    throw new ClassNotFoundException(name);
                }
                String code = new String(file.readAllBytes(), ISO_8859_1);
                if (name.equals(Perturbations.class.getName())) {
                    code = code.replace(bytes(Forces.J2), bytes(-Forces.J2));
                }
                return defineClass(name, code.getBytes(ISO_8859_1), 0, code.length());
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }

        private static String bytes(double value) {
            return new String(ByteBuffer.allocate(Double.BYTES).putDouble(value).array(), ISO_8859_1);
        }
    }
}
