package dev.burnplan.format.orbits.entry;

/** One object of an orbit file, or a row that should have been one. */
public sealed interface Entry {

    /** Returns the line on which it begins, or its place in the order of a binary file. */
    int line();

    Names names();

    /** An object whose orbit was read. */
    record Found(int line, Names names, Motion motion) implements Entry {}

    /** A row that holds no usable orbit. The cause names neither the file nor the line. */
    record Bad(int line, Names names, String cause) implements Entry {}
}
