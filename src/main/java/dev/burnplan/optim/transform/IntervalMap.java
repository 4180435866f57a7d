package dev.burnplan.optim.transform;

/** The three functions that take the real line onto [-1, 1], and &plusmn;1 to &plusmn;1. */
public enum IntervalMap {

    /** Eq. 1a, which the paper's tests use. */
    SINE {
        @Override
        double value(double z) {
            return Math.sin(Math.PI / 2 * z);
        }

        @Override
        double slope(double z) {
            return Math.PI / 2 * Math.cos(Math.PI / 2 * z);
        }
    },

    /** Eq. 1b. */
    RATIONAL {
        @Override
        double value(double z) {
            return 2 * z / (1 + z * z);
        }

        @Override
        double slope(double z) {
            return 2 * (1 - z * z) / ((1 + z * z) * (1 + z * z));
        }
    },

    /** Eq. 1c. */
    EXPONENTIAL {
        @Override
        double value(double z) {
            return z * Math.exp((1 - z * z) / 2);
        }

        @Override
        double slope(double z) {
            return (1 - z * z) * Math.exp((1 - z * z) / 2);
        }
    };

    abstract double value(double z);

    abstract double slope(double z);

    /** Returns the z within {@code reach} of zero whose value is nearest to u, by bisection: 1c has no inverse. */
    double inverse(double u, double reach) {
        double z = 0;
        for (double half = reach / 2; half > Math.ulp(1.0); half /= 2) {
            z += half * Math.signum(u - value(z));
        }
        return z;
    }
}
