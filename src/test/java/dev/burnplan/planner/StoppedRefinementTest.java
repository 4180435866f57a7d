package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.design.motion.Integration;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a search returns when it is stopped in the full model, or among the starts of a problem. */
class StoppedRefinementTest {

    /** A single evaluation integrates two weeks of low orbit under all forces, and a solve takes minutes. */
    private static final String FORTNIGHT =
            "{kind: rendezvous, epoch: 2027-03-01, arrive: 14 d, burns: 2, dynamics: full,"
                    + " from: {altitude: 550 km, i: 53 deg, raan: 0 deg, true_anomaly: 0 deg}, depart: 0 d,"
                    + " to: {altitude: 550 km, i: 53 deg, raan: 0 deg, true_anomaly: 90 deg}}";

    @Test
    void aSearchStoppedBeforeItsFirstPlanSaysSo() {
        Plan plan = BURNPLAN.plan(read(FORTNIGHT), new SearchOptions(1, 1, () -> true));
        assertFalse(plan.verdict().isUsable());
        assertTrue(plan.solver().cutShort());
    }

    @Test
    void aSearchStoppedWhileSplittingKeepsItsPlan() {
        AtomicBoolean splitting = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean shouldStop() {
                return splitting.get();
            }

            @Override
            public void progress(String stage, long done, long total) {
                splitting.compareAndSet(false, stage.equals("splitting burns"));
            }
        };
        Plan plan = BURNPLAN.plan(
                read("{kind: transfer, from: {altitude: 500 km}, to: {altitude: 2000 km, i: 0 deg}, burn_model: finite,"
                        + " spacecraft: {mass: 1000 kg, isp: 300 s, thrust: 200 N}}"),
                new SearchOptions(1, 1, monitor));
        assertTrue(plan.verdict().isUsable());
        assertTrue(plan.solver().cutShort());
    }

    @Test
    void anIntegrationEndsWhenItIsCancelled() {
        ImpulsiveMission mission = read(FORTNIGHT, "dynamics=j2");
        Integration motion = new Integration(mission.spacecraftForces(ENVIRONMENT), mission.epoch());
        Thread.currentThread().interrupt();
        try {
            assertThrows(
                    CancellationException.class, () -> motion.coast(0, new double[] {7e6, 0, 0, 0, 7e3, 3e3}, 1, 1e4));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void noFurtherStartOfAProblemIsBegun(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.yaml"), "{kind: problem, variables: {x: {start: 3}}, minimize: x^2, starts: 1000}");
        Plan plan = BURNPLAN.plan(BURNPLAN.readMission(file), new SearchOptions(1, 1, () -> true));
        assertEquals(1, plan.solver().evaluations());
        assertTrue(plan.solver().cutShort());
    }
}
