/**
 * What is said of a plan or a sweep, as facts and tables of plain text. The terminal and the report only lay them out.
 * {@link dev.burnplan.present.Description} lists the models.
 */
package dev.burnplan.present;
