package dev.burnplan.optim.expression;

import static dev.burnplan.optim.Problems.minimize;
import static dev.burnplan.optim.Problems.startAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.Formulation.Definition;
import dev.burnplan.optim.Formulation.Sense;
import dev.burnplan.optim.Formulation.Table;
import dev.burnplan.optim.FormulationException;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Quadratic;
import dev.burnplan.optim.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionProblemTest {

    private static final Table TABLE = new Table(List.of("a", "b"), List.of(List.of(1.0, 2.0), List.of(0.0, 5.0)));

    private static Problem compile(String objective, String... constraints) {
        List<Definition> definitions = List.of(new Definition("speed", "x - 2*y"), new Definition("two", "sqrt(4)"));
        return new Formulation(startAt(0, 0), definitions, Sense.MINIMIZE, objective, List.of(constraints), TABLE)
                .compile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2             | -9
            2^3^2            | 512
            2^-y^2           | 0.0625
            x - y - 1        | 0
            12/x/y           | 2
            1 + x*-y         | -5
            .5e1 + 2. + 1E-1 | 7.1
            atan2(1, 0)/pi   | 0.5
            speed*two        | -2
            sum(a*x + b) + 1 | 11
            """)
    void followsTheUsualPrecedence(String text, double value) {
        assertEquals(value, compile(text).evaluate(new double[] {3, 2}).objective(), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(x*y) + cos(x - y)*tan(y)",
                "asin(x)*acos(y) - atan(x/y)",
                "atan2(x, -y)^3",
                "x^y + y^2 + 2^x",
                "exp(-x)*log(y)/sqrt(x + y)",
                "abs(speed)*x*x + x/x",
                "sum((b - a^x*y)^2)"
            })
    void derivativesAgreeWithCentralDifferences(String text) {
        Problem problem = compile(text, "1 >= " + text);
        Evaluation exact = problem.evaluate(new double[] {0.3, 0.7});
        for (int j = 0; j < 2; j++) {
            double[] ahead = {0.3, 0.7};
            double[] behind = {0.3, 0.7};
            ahead[j] += 1e-6;
            behind[j] -= 1e-6;
            double slope = (problem.evaluate(ahead).objective()
                            - problem.evaluate(behind).objective())
                    / 2e-6;
            assertEquals(slope, exact.gradient()[j], 1e-7);
        }
        assertArrayEquals(exact.gradient(), exact.jacobian()[0]);
    }

    @Test
    void aMaximumIsMinimizedAsItsNegative() {
        Evaluation values = new Formulation(startAt(0), List.of(), Sense.MAXIMIZE, "x^2", List.of(), Table.EMPTY)
                .compile()
                .evaluate(new double[] {3});
        assertEquals(-9, values.objective());
        assertEquals(-6, values.gradient()[0]);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x <= 1",
                "-speed/two >= y*3 - x^1",
                "(x + 1)*(speed - 3) == 4*(y/2 - 1)^two",
                "sum((a*x - b)^2) <= x*x",
                "x + x - (y - y) == 2 - 3"
            })
    void aLinearOrQuadraticConstraintCarriesItsForm(String text) {
        Problem problem = compile("0", text);
        Quadratic form = problem.constraints().get(0).form();
        assertNotNull(form);
        double[] x = {1.7, -0.6};
        double value = form.constant()
                + form.terms().stream()
                        .mapToDouble(t -> t.coefficient() * x[t.variable()])
                        .sum()
                + form.products().stream()
                        .mapToDouble(p -> p.coefficient() * x[p.first()] * x[p.second()])
                        .sum();
        assertEquals(problem.evaluate(x).constraints()[0], value, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^3 <= 1", "x*x*y <= 1", "1/x <= 1", "2^x <= 1", "abs(x) <= 1", "x^y <= 1"})
    void anyOtherConstraintHasNone(String text) {
        assertNull(compile("0", text).constraints().get(0).form());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x + sped <= 1      | 5  | did you mean 'speed'?
            sine(x) <= 1       | 1  | did you mean 'sin'?
            2x <= 1            | 2  | write a product with *
            x(y + 1) <= 1      | 1  | x*(...)
            x**2 <= 1          | 2  | with ^
            3*(x + y <= 1      | 3  | never closed
            x + y              | 6  | needs ==, <= or >=
            x < 1              | 3  | needs ==, <= or >=
            0 <= x <= 1        | 8  | write two constraints
            x <= 0,5           | 7  | decimals with a point
            x <=               | 5  | the text ends
            a <= 1             | 1  | inside sum(...)
            sum(sum(a)) <= 1   | 5  | cannot hold another
            sum(x/a) <= 1      | 6  | divides by zero in row 2
            x <= log(-1)       | 6  | no finite value
            atan2(x) <= 1      | 8  | two arguments
            sin(x, y) <= 1     | 6  | one argument
            """)
    void aFaultNamesItsColumnAndCure(String text, int column, String cure) {
        FormulationException fault = assertThrows(FormulationException.class, () -> compile("0", "x == 0", text));
        assertTrue(fault.getMessage().startsWith("constraint 2, column " + column + ": "), fault.getMessage());
        assertTrue(fault.fault().contains(cure), fault.getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "pi", "sin", "2a", "a b", ""})
    void aBadOrTakenNameIsRefused(String name) {
        List<Variable> variables = List.of(Variable.free("x", 0), Variable.free(name, 0));
        FormulationException fault = assertThrows(FormulationException.class, () -> minimize("x", variables));
        assertEquals(new FormulationException.Place(FormulationException.Part.VARIABLE, 1, name), fault.place());
    }

    @Test
    void sizeIsLimited() {
        assertRefused("200 deep", "(".repeat(10_000) + "x" + ")".repeat(10_000), Table.EMPTY);
        assertRefused("200 deep", "-".repeat(10_000) + "x", Table.EMPTY);
        assertRefused("longer than 16000000", " ".repeat(16_000_000) + "x", Table.EMPTY);
        Table table = new Table(List.of("a"), Collections.nCopies(1000, List.of(1.0)));
        assertRefused("4000000 operations", "sum(" + "x+".repeat(10_000) + "a)", table);
        assertEquals(
                40_001,
                compile("x+".repeat(40_000) + "x").evaluate(new double[2]).gradient()[0]);
    }

    @Test
    void theWorkOfTheDerivativesIsLimited() {
        List<Definition> large = List.of(new Definition("big", "sin(x)+".repeat(10_000) + "x"));
        Formulation formulation = new Formulation(
                startAt(0), large, Sense.MINIMIZE, "x", Collections.nCopies(2000, "big <= 1"), Table.EMPTY);
        String message =
                assertThrows(FormulationException.class, formulation::compile).getMessage();
        assertTrue(message.contains("20000000 operations"), message);
    }

    private static void assertRefused(String why, String objective, Table table) {
        Formulation formulation = new Formulation(startAt(0), List.of(), Sense.MINIMIZE, objective, List.of(), table);
        String message =
                assertThrows(FormulationException.class, formulation::compile).getMessage();
        assertTrue(message.contains(why), message);
    }

    @Test
    void onlyANearWordIsSuggested() {
        List<String> known = List.of("a", "depart", "arrive", "flight_time");
        assertEquals(Optional.of("depart"), Spelling.nearest("Depatr", known));
        assertEquals(Optional.of("flight_time"), Spelling.nearest("flightTime", known));
        assertEquals(Optional.empty(), Spelling.nearest("q", known));
        assertEquals(Optional.empty(), Spelling.nearest("colour", known));
    }
}
