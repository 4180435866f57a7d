package dev.burnplan.optim.expression;

import dev.burnplan.optim.Constraint.Relation;
import dev.burnplan.optim.FormulationException;
import dev.burnplan.optim.FormulationException.Place;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one expression or constraint onto a tape, by recursive descent.
 *
 * <pre>
 * constraint = expression ("==" | "&lt;=" | "&gt;=") expression
 * expression = term {("+" | "-") term}
 * term       = factor {("*" | "/") factor}
 * factor     = ("+" | "-") factor | primary ["^" factor]
 * primary    = number | name | name "(" expression ["," expression] ")" | "(" expression ")"
 * </pre>
 */
final class Parser {

    /** Far more than a formula needs, and far less than the stack holds. */
    static final int MAX_DEPTH = 200;

    /** Bounds the memory and the time of one evaluation, with every sum written out. */
    static final int MAX_NODES = 4_000_000;

    /** Bounds the time of reading a sum whose text is mostly spaces or parentheses, which make no nodes. */
    private static final long MAX_SUM_LENGTH = 1_000_000_000;

    /** A comparison with a larger number holds to the same digits as with this one: rounding allows few more. */
    private static final double LARGE = 1e6;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final int NO_ROW = -1;

    private final Tape tape;
    private final Scope scope;
    private final Place place;
    private final String text;
    private int position;
    private int depth;
    private int row = NO_ROW;

    /** The constraint that the value of a node is zero, or at most zero. */
    record Comparison(int node, Relation relation, double unit) {}

    Parser(Tape tape, Scope scope, Place place, String text) {
        this.tape = tape;
        this.scope = scope;
        this.place = place;
        this.text = text;
    }

    /** Reads the whole text as an expression, and returns its node. */
    int wholeExpression() {
        int node = expression();
        expectEnd("a comparison belongs in 'constraints'");
        return node;
    }

    /** Reads the whole text as a constraint. */
    Comparison wholeConstraint() {
        int left = expression();
        boolean equal = accept("==");
        boolean atLeast = !equal && accept(">=");
        if (!equal && !atLeast && !accept("<=")) {
            throw atEnd() || atComparison()
                    ? fault(position, "a constraint needs ==, <= or >= here")
                    : unexpected("an operator");
        }
        int right = expression();
        expectEnd("a constraint has one comparison; write two constraints");
        int difference = tape.apply(Operation.SUBTRACT, atLeast ? right : left, atLeast ? left : right);
        double size = Math.max(magnitude(left), magnitude(right));
        return new Comparison(difference, equal ? Relation.EQUAL : Relation.AT_MOST, Math.max(1, size / LARGE));
    }

    private double magnitude(int node) {
        return tape.node(node) instanceof Tape.Constant constant ? Math.abs(constant.value()) : 0;
    }

    private int expression() {
        int node = term();
        while (peek() == '+' || peek() == '-') {
            int at = position++;
            node = apply(at, text.charAt(at) == '+' ? Operation.ADD : Operation.SUBTRACT, node, term());
        }
        return node;
    }

    private int term() {
        int node = factor();
        while (peek() == '*' || peek() == '/') {
            if (text.startsWith("**", position)) {
                throw fault(position, "a power is written with ^, not **");
            }
            int at = position++;
            node = apply(at, text.charAt(at) == '*' ? Operation.MULTIPLY : Operation.DIVIDE, node, factor());
        }
        return node;
    }

    private int factor() {
        if (depth++ > MAX_DEPTH) {
            throw fault(position, "nested more than " + MAX_DEPTH + " deep; move the inner part to 'define'");
        }
        int node;
        if (accept("-")) {
            node = tape.apply(Operation.NEGATE, factor());
        } else if (accept("+")) {
            node = factor();
        } else {
            node = primary();
            if (accept("^")) {
                node = apply(position - 1, Operation.POWER, node, factor());
            }
        }
        depth--;
        return node;
    }

    private int primary() {
        if (accept("(")) {
            int opening = position - 1;
            int node = expression();
            close(opening);
            return node;
        }
        int start = position;
        if (Scope.beginsName(peek())) {
            while (position < text.length() && Scope.continuesName(text.charAt(position))) {
                position++;
            }
            String name = text.substring(start, position);
            return accept("(") ? call(start, name) : lookUp(start, name);
        }
        Matcher number = NUMBER.matcher(text).region(start, text.length());
        if (!number.lookingAt()) {
            throw unexpected("a number, a name or '('");
        }
        position = number.end();
        return checked(start, tape.constant(Double.parseDouble(number.group())));
    }

    private int lookUp(int at, String name) {
        int node = scope.node(name, row);
        if (node < 0) {
            throw fault(at, scope.whyUnknown(name));
        }
        return node;
    }

    private int call(int at, String name) {
        int opening = position - 1;
        if (name.equals(Scope.SUM)) {
            return sum(at, opening);
        }
        Operation function = Scope.function(name);
        if (function == null) {
            throw fault(at, scope.whyNoFunction(name));
        }
        int first = expression();
        boolean takesTwo = function == Operation.ATAN2;
        if (takesTwo ? peek() == ')' : peek() == ',') {
            throw fault(position, takesTwo ? "atan2 takes two arguments: atan2(y, x)" : name + " takes one argument");
        }
        if (takesTwo && !accept(",")) {
            throw unexpected("an operator or ','");
        }
        int second = takesTwo ? expression() : first;
        close(opening);
        return apply(at, function, first, second);
    }

    /** Reads the summand once for each row, in which the columns are constants. */
    private int sum(int at, int opening) {
        if (row != NO_ROW) {
            throw fault(at, "a sum cannot hold another; move the inner one to 'define'");
        }
        if (scope.rows() == 0) {
            throw fault(at, "sum(...) runs over the rows of a table; add a 'table' with at least one row");
        }
        int total = tape.constant(0);
        for (row = 0; row < scope.rows(); row++) {
            position = opening + 1;
            total = apply(at, Operation.ADD, total, expression());
            if ((long) (position - opening) * scope.rows() > MAX_SUM_LENGTH) {
                throw fault(
                        at,
                        "written out, this sum has more than " + MAX_SUM_LENGTH
                                + " characters; shorten it or its table");
            }
        }
        row = NO_ROW;
        close(opening);
        return total;
    }

    private int apply(int at, Operation operation, int first, int second) {
        if (operation == Operation.DIVIDE && tape.node(second) instanceof Tape.Constant b && b.value() == 0) {
            throw fault(at, "this divides by zero" + inRow());
        }
        return checked(at, tape.apply(operation, first, second));
    }

    private int checked(int at, int node) {
        if (node >= MAX_NODES) {
            throw fault(at, "the problem has more than " + MAX_NODES + " operations; shorten it or its table");
        }
        if (tape.node(node) instanceof Tape.Constant constant && !Double.isFinite(constant.value())) {
            throw fault(at, "this has no finite value" + inRow() + ", whatever the variables are");
        }
        return node;
    }

    private String inRow() {
        return row == NO_ROW ? "" : " in row " + (row + 1) + " of the table";
    }

    private void close(int opening) {
        if (!accept(")")) {
            throw atEnd() || atComparison()
                    ? fault(opening, "this '(' is never closed; add a ')'")
                    : unexpected("an operator or ')'");
        }
    }

    private void expectEnd(String whyNoComparison) {
        if (!atEnd()) {
            throw atComparison() ? fault(position, whyNoComparison) : unexpected("an operator");
        }
    }

    private boolean atComparison() {
        return List.of('=', '<', '>', '!', '≤', '≥').contains(peek());
    }

    private boolean atEnd() {
        peek();
        return position == text.length();
    }

    /** Skips spaces, and returns the next character or a space at the end. */
    private char peek() {
        while (position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
        return position < text.length() ? text.charAt(position) : ' ';
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private boolean accept(String symbol) {
        peek();
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private FormulationException unexpected(String wanted) {
        if (atEnd()) {
            return fault(position, "the text ends where " + wanted + " should follow");
        }
        char found = peek();
        String cure = switch (found) {
            case '−', '–' -> "; write a minus as -";
            case '×', '·' -> "; write a product with *";
            case '²', '³' -> "; write a power with ^";
            case ',' -> "; write decimals with a point";
            case '[', ']', '{', '}' -> "; group with ( and )";
            default -> found == '(' || Scope.continuesName(found) ? "; write a product with *" : "";
        };
        String shown = Character.toString(text.codePointAt(position));
        return fault(position, "expected " + wanted + ", found '" + shown + "'" + cure);
    }

    private FormulationException fault(int at, String message) {
        return new FormulationException(place, at + 1, message);
    }
}
