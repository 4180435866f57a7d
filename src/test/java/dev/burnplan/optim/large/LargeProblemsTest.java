package dev.burnplan.optim.large;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sparse path of {@code auto}, which is projection. */
class LargeProblemsTest {

    private static Solution solve(Problem problem) {
        Solution solution = Solvers.create(SolverChoice.AUTO).solve(problem);
        assertEquals(Stop.OPTIMAL, solution.stop(), solution.detail());
        return solution;
    }

    /** Bryson and Ho (1975, section 2.5) give 1.525. IPOPT, on this problem's finest mesh in the benchmark, gives 1.52528. */
    @Test
    void reachesTheGreatestOrbitOfBrysonAndHo() {
        assertEquals(-1.52528, solve(new OrbitRaising(2000)).objective(), 1e-5);
    }

    @Test
    void hangsAChainInItsCatenary() {
        double[] x = solve(new HangingChain(4000)).x();
        for (int j = 0; j < x.length; j += 2) {
            assertEquals(Math.cosh(x[j]) - Math.cosh(1), x[j + 1], 1e-5);
        }
    }

    /** SQP finds its steps by the dense program, with a dense Hessian. */
    @Test
    void findsTheSameThrustArcsAsTheDenseMethod() {
        Problem arcs = new ThrustArcs(240);
        Solution dense = Solvers.create(new SolverChoice("sqp", Map.of())).solve(arcs);
        Solution sparse = solve(arcs);
        assertEquals(dense.objective(), sparse.objective(), 1e-6);
        for (int j = 0; j < 240; j += 2) {
            assertEquals(dense.x()[j], sparse.x()[j], 5e-3);
        }
        long off = IntStream.range(0, 120).filter(k -> sparse.x()[2 * k] == 0).count();
        assertTrue(off > 12, off + " arcs are off");
    }

    /** The best constant for sin t on [0, pi] in the maximum norm is 1/2. Both variables are in every constraint. */
    @Test
    void takesThousandsOfInequalitiesOnAFewVariables() {
        int points = 2001;
        Solution solution = solve(new SparseProblem() {
            @Override
            public List<Variable> variables() {
                return List.of(Variable.free("constant", 3), Variable.free("error", 0));
            }

            @Override
            public List<Constraint> constraints() {
                return Collections.nCopies(2 * points, Constraint.inequality("within"));
            }

            @Override
            public Optional<Functions> functions(double[] x) {
                List<Quantity> excesses = new ArrayList<>();
                for (int k = 0; k < 2 * points; k++) {
                    double sine = Math.sin(Math.PI * (k % points) / (points - 1));
                    excesses.add(Quantity.variable(x, 0)
                            .above(sine, k < points ? 1 : -1)
                            .minus(Quantity.variable(x, 1)));
                }
                return Optional.of(new Functions(Quantity.variable(x, 1), excesses));
            }
        });
        assertEquals(0.5, solution.x()[0], 1e-7);
        assertEquals(0.5, solution.objective(), 1e-7);
    }
}
