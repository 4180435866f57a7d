package dev.burnplan.mission;

/**
 * The &Delta;v that the engine spends on an impulse about the mission's centre. It never falls as the impulse grows.
 */
public sealed interface BurnCost {

    /** The cost of an ordinary burn. */
    BurnCost WHOLE = new Whole();

    /** Returns the cost of an impulse of this size. */
    double cost(double jump);

    /** Returns the greatest impulse that has at most this cost. */
    double jump(double cost);

    /** The engine supplies the whole impulse. */
    record Whole() implements BurnCost {
        @Override
        public double cost(double jump) {
            return jump;
        }

        @Override
        public double jump(double cost) {
            return cost;
        }
    }

    /** A launcher gives the excess speed that belongs to {@code freeC3}, and the engine supplies the rest. */
    record Launcher(double freeC3) implements BurnCost {
        @Override
        public double cost(double jump) {
            return Math.max(0, jump - Math.sqrt(freeC3));
        }

        @Override
        public double jump(double cost) {
            return cost + Math.sqrt(freeC3);
        }
    }

    /**
     * The impulse is the excess speed of a hyperbola about a body, which one burn at periapsis joins to a closed orbit:
     * an escape or a capture.
     */
    record Hyperbola(double mu, double periapsis, double eccentricity) implements BurnCost {
        @Override
        public double cost(double jump) {
            return periapsisSpeed(jump) - Math.sqrt(mu * (1 + eccentricity) / periapsis);
        }

        @Override
        public double jump(double cost) {
            double speed = cost + Math.sqrt(mu * (1 + eccentricity) / periapsis);
            return Math.sqrt(Math.max(0, speed * speed - 2 * mu / periapsis));
        }

        /** Returns the speed at the periapsis of the hyperbola with this excess speed. */
        public double periapsisSpeed(double excessSpeed) {
            return Math.sqrt(excessSpeed * excessSpeed + 2 * mu / periapsis);
        }
    }
}
