/** What the report of each kind of plan says. {@link dev.burnplan.export.report.PlanReport} lists the kinds. */
package dev.burnplan.export.report;
