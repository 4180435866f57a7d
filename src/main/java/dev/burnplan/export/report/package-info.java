/** What the report of each kind of plan and of sweep says. */
package dev.burnplan.export.report;
