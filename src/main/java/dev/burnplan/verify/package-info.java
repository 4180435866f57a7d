/** Checks a plan against its mission with Orekit's numerical propagator. Shares no propagation code with the design. */
package dev.burnplan.verify;
