package dev.burnplan.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.design.core.Boundary;
import dev.burnplan.design.core.PhaseChain;
import dev.burnplan.design.core.PhaseLink;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.impulsive.BurnTranscription;
import dev.burnplan.design.lowthrust.problem.ThrustTranscription;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.orekit.utils.Constants;

/**
 * The fastest way from 7000 km to 8100 km on one mass budget: two impulses to 8000 km, a stay in which a stage is
 * dropped, and an electric spiral. The more propellant the impulses take, the sooner they arrive, so they take all that
 * the spiral does not need.
 */
class PhaseChainTest {

    private static final double MASS = 1000;
    private static final double DROPPED = 50;
    private static final double DRY = 750;
    private static final double THRUST = 5;
    private static final double CHEMICAL = 300 * Constants.G0_STANDARD_GRAVITY;
    private static final double ELECTRIC = 2000 * Constants.G0_STANDARD_GRAVITY;
    private static final Limit LEAST_STAY = new Limit("stay", Side.MIN, Dimension.DURATION, 3600, false);
    private static final double TIME = 1000;

    private static final String TRANSFER = """
            {kind: transfer, from: {radius: 7000 km, i: 0 deg}, to: {radius: 8000 km, i: 0 deg}, burns: 2, minimize: time,
             limits: {total_dv: 2 km/s}, spacecraft: {mass: 1000 kg, isp: 300 s}}""";
    private static final String SPIRAL = """
            {kind: low_thrust, from: {radius: 8000 km, i: 0 deg}, to: {a: 8100 km}, depart: [0, 1 d],
             spacecraft: {mass: 1000 kg, dry_mass: 750 kg, isp: 2000 s, thrust: 5 N}}""";

    /** Waits on a circular orbit, where the place does not matter, and carries the mass over. */
    private static final class Stay implements PhaseLink {

        @Override
        public List<Variable> variables() {
            return List.of(Variable.free("stay", 5));
        }

        @Override
        public List<Requirement> requirements(Boundary end, Boundary start, List<Quantity> own) {
            Quantity stay = own.get(0).above(0, TIME);
            return List.of(
                    Requirement.of(LEAST_STAY, Kind.HARD_LINEAR, TIME, stay),
                    Requirement.defect(
                            "time", start.time().minus(end.time()).minus(stay).above(0, 1 / TIME)),
                    Requirement.defect("mass", end.mass().minus(start.mass()).above(DROPPED, 1 / MASS)));
        }
    }

    private final BurnTranscription impulses =
            Phases.impulsive(Missions.read(TRANSFER), Missions.plan(TRANSFER, "limits.total_dv=700 m/s"));
    private final ThrustTranscription spiral =
            Phases.thrusting(Phases.spiral(Phases.lowThrust(SPIRAL), 2 * Math.PI), new Window(0, 0.5));
    private final PhaseChain chain =
            new PhaseChain(List.of(impulses, spiral), List.of(new Stay()), (start, end) -> end.time(), TIME);
    private final PhaseProblem problem = new PhaseProblem(chain);

    @Test
    void theJointProblemHasExactDerivatives() {
        Derivatives.assertExact(problem, 2e-5);
    }

    @Test
    void onlyTheLinkInvolvesMoreThanOneBlock() {
        int first = impulses.variables().size();
        assertEquals(first + spiral.variables().size() + 1, problem.variables().size());
        List<String> coupling = new ArrayList<>();
        List<Quantity> constraints =
                problem.functions(problem.start()).orElseThrow().constraints();
        for (int i = 0; i < constraints.size(); i++) {
            Set<Boolean> inFirst = new HashSet<>();
            constraints.get(i).addGradient(1, (variable, derivative) -> inFirst.add(variable < first));
            if (inFirst.size() > 1) {
                coupling.add(problem.constraints().get(i).name());
            }
        }
        assertEquals(List.of("time", "mass"), coupling);
    }

    @Test
    void theImpulsesSpendWhatTheSpiralLeaves() {
        Solution solution = Phases.solved(problem);
        Trajectory first = impulses.flight(chain.part(solution.x(), 0)).toTrajectory();
        Trajectory second =
                spiral.flight(chain.part(solution.x(), 1)).orElseThrow().toTrajectory();

        // A tangential spiral costs the difference of the circular speeds (Edelbaum 1961), to second order in the
        // eccentricity that it raises, which is below 0.005.
        double mu = Body.EARTH.mu();
        double spiralDv = Math.sqrt(mu / 8000e3) - Math.sqrt(mu / 8100e3);
        double lit = DRY * Math.exp(spiralDv / ELECTRIC);
        double spiralTime = (lit - DRY) * ELECTRIC / THRUST;
        assertEquals(spiralTime, second.flightTime(), 1e-4 * spiralTime);
        assertEquals(lit, second.arcs().get(0).mass(), 1e-3);

        double budget = CHEMICAL * Math.log(MASS / (lit + DROPPED));
        ImpulsivePlan alone = Missions.optimal(Missions.plan(TRANSFER, "limits.total_dv=" + budget + " m/s"));
        assertEquals(budget, first.totalDv(), 0.01);
        assertEquals(
                alone.trajectory().flightTime() + LEAST_STAY.bound() + spiralTime,
                solution.objective() * TIME,
                1e-4 * spiralTime);

        // A kilogram more at the end slows the spiral, and takes from the impulses' budget.
        List<Margin> margins = problem.margins(solution);
        double byBudget = Phases.margin(alone.evidence().limits(), "limits.total_dv", Side.MAX)
                .price();
        double byDryMass = spiralTime / DRY - byBudget * CHEMICAL * lit / DRY / (lit + DROPPED);
        assertEquals(
                byDryMass,
                Phases.margin(margins, "spacecraft.dry_mass", Side.MIN).price(),
                1e-3 * byDryMass);
        assertEquals(1, Phases.margin(margins, "stay", Side.MIN).price(), 1e-4);
    }
}
