package dev.burnplan.astro;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.CalculusFieldElement;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.FramesFactory;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;

/** What the forces need of the Earth: its rotation, its gravity field and its air. */
final class EarthModels {

    /** In half of this the pole moves 0.02 arcseconds, which changes the largest perturbation by 1e-7 of itself. */
    private static final double SAMPLE_STEP = 6 * 3600;

    private final DataContext context;
    private final Frame ground;

    EarthModels(DataContext context) {
        this.context = context;
        ground = new Frame(context.getFrames().getEME2000(), new SampledRotation(), "ground");
    }

    /** Returns ITRF, as quickly as a force model needs it. */
    Frame ground() {
        return ground;
    }

    NormalizedSphericalHarmonicsProvider gravityField(int degree, int order) {
        return EmbeddedData.gravityField(degree, order);
    }

    Atmosphere atmosphere(ExtendedPositionProvider sun, OneAxisEllipsoid earth) {
        return new HarrisPriester(sun, earth);
    }

    /**
     * Turns the Earth on from the nearest of samples at fixed dates. Orekit's own caches lay their samples out from the
     * first query, so that with them the last digits of a plan would depend on what ran before it.
     */
    private final class SampledRotation implements TransformProvider {

        private final Map<Long, Transform> samples = new ConcurrentHashMap<>();

        @Override
        public Transform getTransform(AbsoluteDate date) {
            AbsoluteDate origin = context.getTimeScales().getJ2000Epoch();
            Transform nearest = samples.computeIfAbsent(
                    Math.round(date.durationFrom(origin) / SAMPLE_STEP),
                    index -> FramesFactory.getNonInterpolatingTransform(
                            context.getFrames().getEME2000(),
                            context.getFrames().getITRF(Sky.CONVENTIONS, true),
                            origin.shiftedBy(index * SAMPLE_STEP)));
            return nearest.shiftedBy(date.durationFrom(nearest.getDate()));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            return new FieldTransform<>(date.getField(), getTransform(date.toAbsoluteDate()));
        }
    }
}
