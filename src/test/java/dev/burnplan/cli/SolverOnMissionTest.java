package dev.burnplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverOnMissionTest {

    /** Engersbach and Gruver, example 5, print 1.4949 km/s; the best of many SLSQP starts is 1.4939658. */
    @ParameterizedTest
    @ValueSource(strings = {"projection", "easy-r", "dfp-penalty", "transform"})
    void eachPublishedMethodPositionsTheGeostationarySatellite(String solver) {
        Cli run = Cli.run("run", "missions/geostationary-1974.json", "--json", "--solver", solver);
        assertEquals(0, run.exit(), run.err());
        JsonNode plan = run.json();
        assertEquals(solver, plan.at("/solver/name").asText());
        assertEquals("optimal", plan.get("status").asText());
        assertEquals(1.4939658, plan.get("total_dv_km_s").asDouble(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "sqp", "easy-r", "dfp-penalty", "transform"})
    void aStartWhoseSquareOverflowsEndsWithAStatus(String solver) {
        Cli run = Cli.run(
                "run",
                "missions/three-stage-rocket.json",
                "--json",
                "--solver",
                solver,
                "--set",
                "variables.m1.start=1e300");
        assertTrue(run.exit() <= 1 && run.json().has("status"), run.err());
    }
}
