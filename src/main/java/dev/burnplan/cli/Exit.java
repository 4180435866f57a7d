package dev.burnplan.cli;

/** The exit codes. */
final class Exit {

    static final int DONE = 0;

    /** No feasible plan was found, or a plan fails its re-flight. */
    static final int NO_PLAN = 1;

    /** Bad input or usage, or too little memory or disk: what the user can mend. */
    static final int BAD_INPUT = 2;

    /** A fault of burnplan's own: EX_SOFTWARE of sysexits.h. */
    static final int BUG = 70;

    /** A sweep was stopped, and can go on. Shells give this code to whatever Ctrl-C ends. */
    static final int INTERRUPTED = 130;

    private Exit() {}
}
