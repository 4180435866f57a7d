/** Many plans: grids of launch dates, catalogs of targets, and studies over a mission's keys. */
package dev.burnplan.sweep;
