package dev.burnplan.astro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnplan.cli.Cli;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** Rounding must not make an ellipse of a parabola, nor a parabola of an ellipse. */
class ParabolasTest {

    @Test
    void aPlanThatEndsOnAParabolaHasNoApoapsis() {
        JsonNode orbit = Cli.run("run", "src/test/resources/faults/parabola-apoapsis.json", "--json")
                .json()
                .at("/burns/1/orbit_after");
        assertEquals(1, orbit.get("e").asDouble(), 1e-8);
        assertFalse(orbit.has("apoapsis_km") || orbit.has("a_km"));
    }

    @Test
    void aNearParabolaKeepsItsSide() {
        assertEquals(7e12, new Elements(7e6, 1 - 1e-6, 0, 0, 0, 0).semiMajorAxis(), 1e4);
        assertEquals(-7e12, new Elements(7e6, 1 + 1e-6, 0, 0, 0, 0).semiMajorAxis(), 1e4);
    }

    @Test
    void aNearlyVerticalFallIsClosed() {
        Elements fall = Elements.of(new State(new Vector3D(7e6, 0, 0), new Vector3D(0, 0.5, 0)), Body.EARTH.mu());
        assertTrue(fall.eccentricity() > 1 - 1e-8);
        assertEquals(7e6, fall.apoapsis(), 1);
    }
}
