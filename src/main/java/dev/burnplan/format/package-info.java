/** Mission files and plan files, in both directions. What is common to all is here; each model's keys have a subpackage. */
package dev.burnplan.format;
