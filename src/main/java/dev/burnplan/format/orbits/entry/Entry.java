package dev.burnplan.format.orbits.entry;

/** One object of an orbit file, or a row that should have been one. */
public sealed interface Entry {

    /** Returns the line on which it begins, or its place in the order of a binary file. */
    int line();

    Names names();

    /** Returns the same entry, as that of a spacecraft. */
    default Entry of(Vehicle vehicle) {
        return this instanceof Found found ? new Found(line(), names(), found.motion(), vehicle) : this;
    }

    /** An object whose orbit was read. */
    record Found(int line, Names names, Motion motion, Vehicle vehicle) implements Entry {
        public Found(int line, Names names, Motion motion) {
            this(line, names, motion, Vehicle.UNKNOWN);
        }
    }

    /** A row that holds no usable orbit. The cause names neither the file nor the line. */
    record Bad(int line, Names names, String cause) implements Entry {}
}
