/** Mission files and plan files, in both directions. */
package dev.burnplan.format;
