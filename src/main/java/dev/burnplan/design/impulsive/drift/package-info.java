/**
 * Impulsive flights that last many revolutions about the Earth, where waiting is part of the plan: searched in mean
 * elements under the secular forces, and corrected until they arrive under the mission's own.
 */
package dev.burnplan.design.impulsive.drift;
