/**
 * The model of a flight on segments of constant thrust. Inside it, &mu;, the first radius and the first mass are one,
 * and the first orbit lies in the plane z = 0, so that only its reversal is singular.
 */
package dev.burnplan.design.lowthrust;
