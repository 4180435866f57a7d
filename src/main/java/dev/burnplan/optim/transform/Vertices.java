package dev.burnplan.optim.transform;

import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.util.CombinatoricsUtils;

/** Finds the vertices of a small polytope from its slabs, by trying every corner that its faces make. */
final class Vertices {

    /** A few milliseconds' work. A region with more corners has too many vertices for eq. 13 to be of use. */
    private static final double MAX_CORNERS = 5000;

    /** How far rounding may put a corner outside a face, or beside the same corner, for each unit of its size. */
    private static final double ROUNDING = 1e-9;

    private Vertices() {}

    /** Returns the vertices, or none if the region is empty, unbounded or too intricate. */
    static List<double[]> of(List<Slab> slabs) {
        List<Slab> cone = new ArrayList<>();
        double[] inward = new double[slabs.get(0).normal().length];
        for (Slab slab : slabs) {
            cone.add(new Slab(slab.normal(), toZero(slab.lower()), toZero(slab.upper())));
            double side = (Double.isFinite(slab.lower()) ? 1 : 0) - (Double.isFinite(slab.upper()) ? 1 : 0);
            inward = Vectors.plus(inward, side, slab.normal());
        }
        // Any ray that stays inside for ever gains on the sum of the inward normals, so it crosses this plane.
        cone.add(0, new Slab(inward, 1, 1));
        List<double[]> vertices = corners(slabs, MAX_CORNERS);
        return vertices.isEmpty() || !corners(cone, Double.POSITIVE_INFINITY).isEmpty() ? List.of() : vertices;
    }

    private static double toZero(double end) {
        return Double.isFinite(end) ? 0 : end;
    }

    private static List<double[]> corners(List<Slab> slabs, double limit) {
        List<Slab> planes = Parallelepiped.independent(
                slabs.stream().filter(Slab::isEquality).toList());
        List<Slab> faces = new ArrayList<>();
        for (Slab slab : slabs) {
            for (double end : new double[] {slab.lower(), slab.upper()}) {
                if (Double.isFinite(end) && !slab.isEquality()) {
                    faces.add(new Slab(slab.normal(), end, end));
                }
            }
        }
        int needed = slabs.get(0).normal().length - planes.size();
        List<double[]> found = new ArrayList<>();
        if (needed <= faces.size() && CombinatoricsUtils.binomialCoefficientDouble(faces.size(), needed) <= limit) {
            CombinatoricsUtils.combinationsIterator(faces.size(), needed).forEachRemaining(choice -> {
                List<Slab> meeting = new ArrayList<>(planes);
                for (int face : choice) {
                    meeting.add(faces.get(face));
                }
                addCorner(meeting, slabs, found);
            });
        }
        return found;
    }

    private static void addCorner(List<Slab> meeting, List<Slab> slabs, List<double[]> found) {
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(
                        meeting.stream().map(Slab::normal).toArray(double[][]::new)))
                .getSolver();
        if (!solver.isNonSingular()) {
            return;
        }
        double[] corner = solver.solve(new ArrayRealVector(
                        meeting.stream().mapToDouble(Slab::lower).toArray()))
                .toArray();
        double slack = ROUNDING * Math.max(1, Vectors.norm(corner));
        for (Slab slab : slabs) {
            double height = Vectors.dot(slab.normal(), corner);
            if (Math.max(slab.lower() - height, height - slab.upper()) > slack * Vectors.norm(slab.normal())) {
                return;
            }
        }
        if (found.stream().allMatch(other -> Vectors.norm(Vectors.minus(corner, other)) > slack)) {
            found.add(corner);
        }
    }
}
