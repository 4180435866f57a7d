/** The report of a plan: its {@link dev.burnplan.present.Description}, and the figures of each model. */
package dev.burnplan.export.report;
