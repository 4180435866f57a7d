package dev.burnplan.astro;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.EventDetectionSettings;
import org.orekit.propagation.events.intervals.AdaptableInterval;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.ExtendedPositionProvider;

/** Orekit's drag and radiation pressure, which skip the atmosphere and most eclipse checks on a high orbit. */
final class SurfaceForces {

    private SurfaceForces() {}

    /** Drag on a sphere. */
    static final class Drag extends DragForce {

        /** Both atmosphere models end at an altitude of 1000 km. */
        private static final double VACUUM = Body.EARTH.radius() + 1000e3;

        Drag(Atmosphere atmosphere, double area, double coefficient) {
            super(atmosphere, new IsotropicDrag(area, coefficient));
        }

        @Override
        public Vector3D acceleration(SpacecraftState state, double[] parameters) {
            return state.getPosition().getNorm() > VACUUM ? Vector3D.ZERO : super.acceleration(state, parameters);
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
                FieldSpacecraftState<T> state, T[] parameters) {
            return state.getPosition().toVector3D().getNorm() > VACUUM
                    ? FieldVector3D.getZero(state.getDate().getField())
                    : super.acceleration(state, parameters);
        }
    }

    /** Sunlight on a sphere, with the umbra and penumbra of the central body. */
    static final class Sunlight extends SolarRadiationPressure {

        Sunlight(ExtendedPositionProvider sun, Body center, Frame frame, double area, double coefficient) {
            super(
                    Body.AU,
                    Forces.SOLAR_PRESSURE,
                    sun,
                    new OneAxisEllipsoid(center.radius(), 0, frame),
                    new IsotropicRadiationSingleCoefficient(area, coefficient),
                    shadowSearch(center));
        }

        /** Outside the penumbra the light has no derivatives. */
        @Override
        public <T extends CalculusFieldElement<T>> T getLightingRatio(FieldSpacecraftState<T> state) {
            double ratio = getLightingRatio(new SpacecraftState(new AbsolutePVCoordinates(
                    state.getFrame(),
                    state.getDate().toAbsoluteDate(),
                    state.getPosition().toVector3D(),
                    Vector3D.ZERO)));
            return ratio == 0 || ratio == 1 ? state.getMass().newInstance(ratio) : super.getLightingRatio(state);
        }

        /** Orekit's default looks for a shadow every minute. */
        private static EventDetectionSettings shadowSearch(Body center) {
            AdaptableInterval quarterRadian = (state, forward) -> {
                double radius = state.getPosition().getNorm();
                return radius * Math.sqrt(radius / center.mu()) / 4;
            };
            return getDefaultEclipseDetectionSettings().withMaxCheckInterval(quarterRadian);
        }
    }
}
