/** SPICE ephemeris kernels, as NAIF's "DAF Required Reading" and "SPK Required Reading" define them. */
package dev.burnplan.astro.spk;
