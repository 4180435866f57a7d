/** The entry point for library users: {@link dev.burnplan.Burnplan}. */
package dev.burnplan;
