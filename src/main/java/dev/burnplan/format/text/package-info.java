/** Text in both directions: files, JSON and YAML trees that know their lines, quantities and dates. */
package dev.burnplan.format.text;
