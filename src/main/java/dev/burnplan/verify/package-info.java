/** Checks a plan against its mission with Orekit's numerical propagator. Shares no propagation code or force assembly with the design. */
package dev.burnplan.verify;
