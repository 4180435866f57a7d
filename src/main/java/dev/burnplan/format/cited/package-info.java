/** What a mission cites from other files, and what its plan keeps of that so that it can be flown again. */
package dev.burnplan.format.cited;
