/** A re-flight as tables of states, from which ephemerides and figures are drawn. */
package dev.burnplan.export.path;
