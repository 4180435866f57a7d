package dev.burnplan.optim.descent;

import java.util.Arrays;

/**
 * The exterior penalty &Sigma; &lambda;c + Kc&sup2;/2, to which an inequality adds only while &lambda; + Kc is
 * positive. With the objective it is the augmented Lagrangian (Engersbach and Gruver, eq. 1); with &lambda; = 0 it is
 * the penalty function of Johnson (1976, eq. 23) and of Betts (1975, eq. 4).
 *
 * @param weights K
 * @param multipliers &lambda;
 */
@SuppressWarnings("ArrayRecordComponent")
public record Penalty(boolean[] equality, double[] weights, double[] multipliers) {

    /** Returns the penalty with one weight for every constraint, and no multipliers. */
    public static Penalty uniform(boolean[] equality, double weight) {
        double[] weights = new double[equality.length];
        Arrays.fill(weights, weight);
        return new Penalty(equality, weights, new double[equality.length]);
    }

    /** Tells whether a constraint adds to the penalty's gradient. */
    public boolean isActive(int i, Sample sample) {
        return equality[i] || multipliers[i] + weights[i] * sample.values()[i] > 0;
    }

    /** Returns the constraint's value, or for an inactive one the value at which it would become active. */
    public double residual(int i, Sample sample) {
        return isActive(i, sample) ? sample.values()[i] : -multipliers[i] / weights[i];
    }

    /** Returns the penalty, without the objective. */
    public double value(Sample sample) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double residual = residual(i, sample);
            sum += residual * (multipliers[i] + weights[i] * residual / 2);
        }
        return Double.isNaN(sample.objective()) ? Double.NaN : sum;
    }

    /** Returns &lambda; + Kc, which tends to the Lagrange multipliers (Johnson 1976, eqs. 26 and 27). */
    public double[] estimates(Sample sample) {
        double[] estimates = new double[weights.length];
        for (int i = 0; i < estimates.length; i++) {
            estimates[i] = isActive(i, sample) ? multipliers[i] + weights[i] * sample.values()[i] : 0;
        }
        return estimates;
    }

    /** Returns the gradient of the penalty, without the objective's. */
    public double[] gradient(Sample sample) {
        return sample.normals().addedTo(new double[sample.x().length], estimates(sample));
    }

    /** Returns the objective plus the penalty. */
    public double merit(Sample sample) {
        return sample.objective() + value(sample);
    }

    /** Returns the gradient of {@link #merit}. */
    public double[] meritGradient(Sample sample) {
        return sample.normals().addedTo(sample.gradient(), estimates(sample));
    }
}
