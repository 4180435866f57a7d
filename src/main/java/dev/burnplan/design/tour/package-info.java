/** Tours: flights by way of gravity assists, on patched conics, with at most one deep-space burn in each leg. */
package dev.burnplan.design.tour;
