package dev.burnplan.planner;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static dev.burnplan.Missions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.State;
import dev.burnplan.cli.Cli;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.verify.ReferencePropagator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.time.AbsoluteDate;

/** Plans under perturbations and with finite burns. */
class FullModelTest {

    private static final String RAISE = "{kind: transfer, from: {altitude: 500 km}, to: {altitude: 2000 km, i: 0 deg},"
            + " burns: 2, spacecraft: {mass: 1000 kg, isp: 300 s, thrust: 1000 N}}";

    @TempDir
    Path folder;

    /** Robbins (1966): a finite burn loses as the square of its duration. */
    @Test
    void asThrustGrowsTheFinitePlanTendsToTheImpulsiveOne() {
        double impulsive = optimal(plan(RAISE)).objective();
        double[] losses = new double[3];
        for (int k = 0; k < losses.length; k++) {
            ImpulsivePlan plan =
                    optimal(plan(RAISE, "burn_model=finite", "spacecraft.thrust=" + (1000 << (2 * k)) + " N"));
            assertEquals(impulsive, plan.evidence().impulsiveDv(), 1e-3);
            assertEquals(2, plan.trajectory().finiteBurns().size());
            losses[k] = plan.objective() - impulsive;
        }
        assertEquals(16, losses[0] / losses[1], 0.5);
        assertEquals(16, losses[1] / losses[2], 0.5);
    }

    @Test
    void aBurnThatCannotFitIsInfeasibleWithTheReason() {
        Verdict verdict =
                plan(RAISE, "burn_model=finite", "spacecraft.thrust=5 N").verdict();
        assertEquals(Verdict.Status.INFEASIBLE, verdict.status());
        assertTrue(verdict.reason().contains("revolution"), verdict.reason());
    }

    @Test
    void aLongImpulseIsWarnedOf() {
        assertTrue(plan(RAISE, "spacecraft.thrust=400 N").warnings().stream()
                .anyMatch(warning -> warning.contains("\"burn_model\": \"finite\"")));
    }

    @Test
    void aPriceUnderPerturbationsIsTheSlopeOfTheCost() {
        ImpulsivePlan plan = optimal(plan(reference("perturbed-leo"), "burns=2", "arrive=[0, 70 min]"));
        double later = optimal(plan(reference("perturbed-leo"), "burns=2", "arrive=[0, 4202 s]"))
                .objective();
        double price = plan.evidence().limits().stream()
                .filter(margin -> margin.limit().key().equals("arrive"))
                .mapToDouble(Margin::price)
                .sum();
        assertTrue(price < 0);
        assertEquals(later - plan.objective(), 2 * price, 0.02 * Math.abs(2 * price));
    }

    @Test
    void verifyTellsHowFarAPlanWouldMissUnderAllForces() {
        assertTrue(missInFull("kepler") > 0.5, "the two orbits turn differently");
        assertTrue(missInFull("j2") < missInFull("kepler") / 2);
        assertTrue(missInFull("full") < 0.01);
    }

    @Test
    void anEditedFiniteBurnFailsItsReflight() throws IOException {
        Path mission = Files.writeString(folder.resolve("raise.yaml"), RAISE);
        assertEquals(
                0,
                Cli.run("run", mission, "--set", "burn_model=finite", "--out", folder)
                        .exit());
        Path plan = folder.resolve("plan.json");
        assertEquals(0, Cli.run("verify", plan).exit());
        String text = Files.readString(plan);
        Files.writeString(plan, text.replaceFirst("(\"duration_s\": *)3", "$12"));
        assertEquals(1, Cli.run("verify", plan).exit());
    }

    @Tag("long")
    @Test
    void theSlotIsHeldAfterFiniteBurnsUnderAllForces() {
        ImpulsivePlan plan = optimal(plan(Path.of("missions/geostationary-slot-full.json")));
        Trajectory.Waypoint end = plan.trajectory().end();
        AbsoluteDate arrival = plan.mission().date(end.time());
        AbsoluteDate later = arrival.shiftedBy(2 * Math.PI / GeostationaryRing.RATE);
        ReferencePropagator propagator = new ReferencePropagator(plan.mission(), ENVIRONMENT);
        State next = propagator
                .coast(
                        propagator.initial(end),
                        later.durationFrom(plan.mission().epoch()))
                .state();
        assertEquals(19.2, Math.toDegrees(GeostationaryRing.longitude(end.state(), arrival, ENVIRONMENT)), 0.001);
        assertEquals(19.2, Math.toDegrees(GeostationaryRing.longitude(next, later, ENVIRONMENT)), 0.005);
        assertTrue(plan.reflight().positionMiss() < 100);
    }

    /** Returns the miss in km of a plan made under some dynamics. */
    private double missInFull(String dynamics) {
        Path out = folder.resolve(dynamics);
        if (!Files.exists(out)) {
            Cli.run(
                    "run",
                    reference("perturbed-leo"),
                    "--set",
                    "burns=2",
                    "--set",
                    "dynamics=" + dynamics,
                    "--out",
                    out);
        }
        Cli verify = Cli.run("verify", out.resolve("plan.json"), "--dynamics", "full", "--json");
        assertEquals(dynamics.equals("full") ? 0 : 1, verify.exit(), verify.out() + verify.err());
        return verify.json().get("position_miss_km").asDouble();
    }
}
