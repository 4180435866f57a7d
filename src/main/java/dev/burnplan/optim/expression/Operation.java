package dev.burnplan.optim.expression;

import java.util.List;
import java.util.Locale;

/** An operator or a function of the language, with its derivatives. One that takes a single argument ignores b. */
enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    EXP,
    LOG,
    SQRT,
    ABS;

    /** The operations that are called by name. */
    static final List<Operation> FUNCTIONS = List.of(SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, EXP, LOG, SQRT, ABS);

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    double value(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case NEGATE -> -a;
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
        };
    }

    /** Returns the derivative with respect to a, given the operation's value. */
    double byFirst(double a, double b, double value) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
            case NEGATE -> -1;
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case TAN -> 1 + value * value;
            case ASIN -> 1 / Math.sqrt(1 - a * a);
            case ACOS -> -1 / Math.sqrt(1 - a * a);
            case ATAN -> 1 / (1 + a * a);
            case ATAN2 -> b / (a * a + b * b);
            case EXP -> value;
            case LOG -> 1 / a;
            case SQRT -> 0.5 / value;
            case ABS -> Math.signum(a);
        };
    }

    /** Returns the derivative with respect to b, given the operation's value. */
    double bySecond(double a, double b, double value) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -value / b;
            case POWER -> value == 0 ? 0 : value * Math.log(a);
            case ATAN2 -> -a / (a * a + b * b);
            default -> 0;
        };
    }
}
