/** The blocks of a report (facts, tables, charts, maps) and the HTML file that draws them. Knows no kind of plan. */
package dev.burnplan.export.page;
