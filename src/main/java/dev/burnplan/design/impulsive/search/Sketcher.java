package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.impulsive.Itinerary;
import java.util.Optional;
import java.util.SplittableRandom;

/** Draws rough itineraries at random. The best of a number of draws becomes the start of a local solve. */
interface Sketcher {

    /** Returns one itinerary, or nothing if this draw leads nowhere. Safe across threads. */
    Optional<Itinerary> draw(SplittableRandom random);
}
