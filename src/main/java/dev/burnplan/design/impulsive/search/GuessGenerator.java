package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.impulsive.BurnSequence;
import java.util.Optional;
import java.util.SplittableRandom;

/** Draws rough burn sequences at random. The best of a number of draws becomes the start of a local solve. */
interface GuessGenerator {

    /** Returns one burn sequence, or nothing if this draw leads nowhere. Safe across threads. */
    Optional<BurnSequence> draw(SplittableRandom random);
}
