/** A plan as other tools' files. {@link dev.burnplan.export.ExportFormat} lists them. */
package dev.burnplan.export;
