/** Runs a sweep's tasks on Apache Spark. Only the Maven profile {@code spark} compiles it. */
package dev.burnplan.sweep.spark;
