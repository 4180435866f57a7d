package dev.burnplan.verify;

import static dev.burnplan.Missions.ENVIRONMENT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Forces;
import dev.burnplan.plan.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.forces.ForceModel;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;

/** The design and the re-flight each have their own forces, which must agree, and a plan fails if they do not. */
class IndependentForcesTest {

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

    /** The point is in sunlight and, about the Earth, in the atmosphere. */
    @ParameterizedTest
    @EnumSource(names = {"SUN", "EARTH", "MOON", "MARS"})
    void bothGiveTheSameAccelerations(Body center) {
        Dynamics full = Dynamics.full(center, true);
        Forces design = new Forces(center, full, 10, ENVIRONMENT);
        ReferenceForces reference = ReferenceForces.of(center, full, 10, ENVIRONMENT);
        List<Vector3D> expected = accelerations(design.models(), design.frame(), center);
        List<Vector3D> actual = accelerations(reference.perturbations(), reference.frame(), center);
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(
                    0, expected.get(i).distance(actual.get(i)) / expected.get(i).getNorm(), 1e-12);
        }
    }

    private static List<Vector3D> accelerations(List<ForceModel> models, Frame frame, Body center) {
        AbsoluteDate date =
                new AbsoluteDate("2027-03-01T00:00:00", ENVIRONMENT.timeScales().getUTC());
        Vector3D position = new Vector3D(1.06 * center.radius(), new Vector3D(0.1, 0.3));
        SpacecraftState state =
                new SpacecraftState(new AbsolutePVCoordinates(frame, date, position, new Vector3D(0, 7600, 0)));
        return models.stream()
                .map(model -> model.acceleration(state, model.getParameters(date)))
                .toList();
    }

    /** Loads burnplan again, with the sign of J2 reversed in the constant pool of {@link Forces}. */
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
                if (name.equals(Forces.class.getName())) {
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
