package dev.burnplan.astro;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.FramesFactory;
import org.orekit.frames.StaticTransform;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherDataLoader;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** What the forces need of the Earth: its rotation, its gravity field and its atmosphere. A user's data come first. */
public final class EarthModels {

    /** Over this many seconds the pole moves 0.04 arcseconds, and keeps to a straight line within 0.001. */
    public static final double SAMPLE_STEP = 6 * 3600;

    private final LazyLoadedDataContext context;
    private final Frame ground;
    private final Map<List<Integer>, Optional<NormalizedSphericalHarmonicsProvider>> fields = new ConcurrentHashMap<>();
    private final Map<String, Optional<CssiSpaceWeatherData>> weather = new ConcurrentHashMap<>();

    EarthModels(LazyLoadedDataContext context) {
        this.context = context;
        ground = new Frame(context.getFrames().getEME2000(), new SampledRotation(), "ground");
    }

    /** Tells whether measured polar motion and UT1 are known at a date. Where they are not, UT1 is UTC. */
    public boolean isOriented(AbsoluteDate date) {
        EOPHistory history = context.getFrames().getEOPHistory(SpaceEnvironment.CONVENTIONS, true);
        return !history.getEntries().isEmpty() && date.isBetweenOrEqualTo(history.getStartDate(), history.getEndDate());
    }

    /**
     * Tells whether the user's data have a gravity field, which then stands in for the embedded one.
     *
     * @throws OrekitException if they have one that is broken, or not of this degree and order
     */
    public boolean hasOwnField(int degree, int order) {
        return ownField(degree, order).isPresent();
    }

    /** Tells whether the user's data have space weather, with which the atmosphere is NRLMSISE-00 and not Harris-Priester. */
    public boolean hasWeather() {
        return weather().isPresent();
    }

    /** Tells whether the atmosphere is known at a date. */
    public boolean hasAir(AbsoluteDate date) {
        return weather()
                .map(data -> date.isBetweenOrEqualTo(data.getMinDate(), data.getMaxDate()))
                .orElse(true);
    }

    /** Returns ITRF, as quickly as a force model needs it. */
    public Frame ground() {
        return ground;
    }

    /** Returns the pole about which the gravity field and the atmosphere turn, in EME2000. */
    public Vector3D pole(AbsoluteDate date) {
        return ground.getStaticTransformTo(ground.getParent(), date).transformVector(Vector3D.PLUS_K);
    }

    public NormalizedSphericalHarmonicsProvider gravityField(int degree, int order) {
        return ownField(degree, order).orElseGet(() -> EmbeddedData.gravityField(degree, order));
    }

    public Atmosphere atmosphere(ExtendedPositionProvider sun) {
        OneAxisEllipsoid earth = new OneAxisEllipsoid(Body.EARTH.radius(), Constants.WGS84_EARTH_FLATTENING, ground);
        return weather()
                .<Atmosphere>map(data -> new NRLMSISE00(
                        data, sun, earth, context.getTimeScales().getUT1(SpaceEnvironment.CONVENTIONS, true)))
                .orElseGet(() -> new HarrisPriester(sun, earth));
    }

    /** Returns the altitudes between which the atmosphere's model interpolates; none if it is no table. */
    double[] densityAltitudes() {
        // The table does not depend on where the Sun is.
        return atmosphere(new AnalyticalSolarPositionProvider(context)) instanceof HarrisPriester model
                ? Arrays.stream(model.getTabDensity())
                        .mapToDouble(row -> row[0])
                        .toArray()
                : new double[0];
    }

    private Optional<NormalizedSphericalHarmonicsProvider> ownField(int degree, int order) {
        return fields.computeIfAbsent(List.of(degree, order), size -> {
            try {
                return Optional.of(context.getGravityFields().getNormalizedProvider(degree, order));
            } catch (OrekitException e) {
                if (e.getSpecifier() == OrekitMessages.NO_GRAVITY_FIELD_DATA_LOADED) {
                    return Optional.empty();
                }
                throw e;
            }
        });
    }

    private Optional<CssiSpaceWeatherData> weather() {
        return weather.computeIfAbsent(CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES, names -> {
            TimeScale utc = context.getTimeScales().getUTC();
            DataProvidersManager files = context.getDataProvidersManager();
            CssiSpaceWeatherDataLoader loader = new CssiSpaceWeatherDataLoader(utc);
            if (!files.feed(names, loader)) {
                return Optional.empty();
            }
            // Orekit would stumble over this later, in the middle of a flight.
            if (loader.getLastObservedDate() == null || loader.getLastDailyPredictedDate() == null) {
                throw new OrekitException(
                        OrekitMessages.NO_DATA_IN_FILE, "of space weather, under DAILY_PREDICTED or MONTHLY_FIT");
            }
            return Optional.of(new CssiSpaceWeatherData(names, files, utc));
        });
    }

    /**
     * Turns the Earth on from the samples before and after a date, and blends the two: a jump in the forces, however
     * small, would make a long flight depend on its integrator's steps. Orekit's own caches lay their samples out from the
     * first query, so that with them the last digits of a plan would depend on what ran before it.
     */
    private final class SampledRotation implements TransformProvider {

        private final Map<Long, Transform> samples = new ConcurrentHashMap<>();

        /** Several forces ask at each date. A transform is immutable, so threads may overwrite each other's. */
        private volatile @Nullable StaticTransform latest;

        @Override
        public Transform getTransform(AbsoluteDate date) {
            Vector3D rate = sample((long) Math.floor(steps(date))).getRotationRate();
            return new Transform(date, getStaticTransform(date).getRotation(), rate);
        }

        @Override
        public StaticTransform getStaticTransform(AbsoluteDate date) {
            StaticTransform transform = latest;
            if (transform == null || !transform.getDate().equals(date)) {
                transform = StaticTransform.of(date, rotation(date));
                latest = transform;
            }
            return transform;
        }

        private double steps(AbsoluteDate date) {
            return date.durationFrom(context.getTimeScales().getJ2000Epoch()) / SAMPLE_STEP;
        }

        private Rotation rotation(AbsoluteDate date) {
            double steps = steps(date);
            long index = (long) Math.floor(steps);
            Rotation a = turned(sample(index), date);
            Rotation b = turned(sample(index + 1), date);
            double early = index + 1 - steps;
            // A quaternion and its opposite are the same rotation.
            double late = Math.copySign(
                    1 - early,
                    a.getQ0() * b.getQ0() + a.getQ1() * b.getQ1() + a.getQ2() * b.getQ2() + a.getQ3() * b.getQ3());
            return new Rotation(
                    early * a.getQ0() + late * b.getQ0(),
                    early * a.getQ1() + late * b.getQ1(),
                    early * a.getQ2() + late * b.getQ2(),
                    early * a.getQ3() + late * b.getQ3(),
                    true);
        }

        private static Rotation turned(Transform sample, AbsoluteDate date) {
            return sample.getAngular().rotationShiftedBy(date.durationFrom(sample.getDate()));
        }

        private Transform sample(long index) {
            return samples.computeIfAbsent(
                    index,
                    key -> FramesFactory.getNonInterpolatingTransform(
                            context.getFrames().getEME2000(),
                            context.getFrames().getITRF(SpaceEnvironment.CONVENTIONS, true),
                            context.getTimeScales().getJ2000Epoch().shiftedBy(key * SAMPLE_STEP)));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            return new FieldTransform<>(date.getField(), getTransform(date.toAbsoluteDate()));
        }
    }
}
