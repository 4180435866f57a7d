/** A plan as other tools' files. */
package dev.burnplan.export;
