/** The secular motion of an Earth orbit in mean elements, with derivatives: quick enough to search months of flight. */
package dev.burnplan.design.secular;
