package dev.burnplan.design.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings.Axis;
import org.junit.jupiter.api.Test;

/** The cells of a grid whose orbits drift. */
class DriftOrbitTest {

    private static final double DAY = 86400;

    private static final String START =
            "{kind: rendezvous, epoch: 2027-03-01, dynamics: j2, limits: {min_altitude: 300 km},"
                    + " from: {altitude: 700 km, i: 98.2 deg, raan: 40 deg, true_anomaly: 0 deg}, to: {true_anomaly: 130 deg, ";

    /** The reference is the secular theory's, minimized apart from burnplan with no regard to the phase. */
    @Test
    void aCellIsTheCostOfTheBestDriftOrbit() {
        Cell cell =
                row(START + "altitude: 780 km, i: 98.5 deg, raan: 44 deg}}", 25).cell(0);
        assertEquals(218.5, cell.totalDv(), 2);
        assertEquals(cell.totalDv(), Math.sqrt(cell.launch().c3()) + cell.arrivalSpeed(), 1e-9);
    }

    /** On conics the nearer plane is much the cheaper. But it stays apart, while the other comes round by itself. */
    @Test
    void aFarPlaneThatDriftsNearBeatsANearOneThatStays() {
        double far = row(START + "altitude: 850 km, i: 98.2 deg, raan: 44.2 deg}}", 60)
                .cell(0)
                .totalDv();
        double near = row(START + "altitude: 700 km, i: 98.2 deg, raan: 44 deg}}", 20)
                .cell(0)
                .totalDv();
        // A Hohmann transfer of 150 km, and of the 11 km by which the short-period terms differ at the epoch.
        assertEquals(84, far, 4);
        assertTrue(near > 2 * far, () -> "costs " + near);
    }

    @Test
    void aTargetThatHasReenteredHasNoCell() {
        ArcRow row = row(
                START + "altitude: 250 km, i: 98.2 deg, raan: 40 deg}}",
                40,
                "dynamics={degree: 2, order: 0, drag: true}",
                "spacecraft={mass: 100 kg, area: 1 m2}",
                "limits=null");
        assertEquals(ArcRow.DECAYED, row.breach(0));
    }

    private static ArcRow row(String mission, double days, String... overrides) {
        ArcRow row = new ArcRow(ArcGrid.of(
                Missions.read(mission, overrides),
                new Axis(new Window(0, 0), 1),
                new Axis(new Window(days * DAY, days * DAY), 1),
                Missions.ENVIRONMENT));
        row.solve(0);
        return row;
    }
}
