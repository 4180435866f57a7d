/** What the user asked, as immutable records. Values are SI; times are seconds from the mission's epoch. */
package dev.burnplan.mission;
