/** What the report of each sort of sweep says. */
package dev.burnplan.export.report.sweep;
