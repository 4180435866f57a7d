package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.impulsive.BurnSequence;
import java.util.Optional;
import java.util.SplittableRandom;

/** Draws rough itineraries at random. The best of a number of draws becomes the start of a local solve. */
interface GuessGenerator {

    /** Returns one itinerary, or nothing if this draw leads nowhere. Safe across threads. */
    Optional<BurnSequence> draw(SplittableRandom random);
}
