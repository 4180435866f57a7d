package dev.burnplan.astro;

/** An origin and the directions of the axes. */
public record ReferenceFrame(Body center, Axes axes) {

    /** Returns the frame in which plans about a body are given. */
    public static ReferenceFrame standard(Body center) {
        return new ReferenceFrame(
                center,
                switch (center) {
                    case EARTH -> Axes.EME2000;
                    case SUN, SSB -> Axes.ECLIPJ2000;
                    default -> Axes.EQUATOR;
                });
    }
}
